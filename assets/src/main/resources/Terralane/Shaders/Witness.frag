#import "Terralane/Shaders/Facing.glsllib"

// Appended to a game's fragment shader, whose main function is renamed. That function discards what
// it would discard in the picture, and then the truth replaces its color.
uniform vec4 m_TerralanePlate;
// The number of the first instance, and 1 if the material blends by its alpha.
uniform vec2 m_TerralaneSubject;
#ifdef TERRALANE_INSTANCES
flat in int terralaneInstance;
#else
const int terralaneInstance = 0;
#endif

void main() {
    float terralaneNormal = terralaneFacing(m_TerralanePlate);
    terralaneMain();
    if (m_TerralaneSubject.y > 0.0 && TERRALANE_COLOR.a < 0.5) {
        discard;
    }
    TERRALANE_COLOR = vec4(1.0 / gl_FragCoord.w, -1.0, m_TerralaneSubject.x + float(terralaneInstance), terralaneNormal);
}
