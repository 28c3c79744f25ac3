#import "Terralane/Shaders/OctahedralNormal.glsllib"

// Appended to a game's fragment shader, whose main function is renamed. That function discards what
// it would discard in the image, and then the ground truth replaces its color.
uniform vec4 m_TerralaneIntrinsics;
// The first instance id, and 1 if the material is alpha-blended.
uniform vec2 m_TerralaneIdAndBlend;
#ifdef TERRALANE_INSTANCES
flat in int terralaneInstance;
#else
const int terralaneInstance = 0;
#endif

void main() {
    float terralaneNormal = terralaneEncodeNormal(m_TerralaneIntrinsics);
    terralaneMain();
    if (m_TerralaneIdAndBlend.y > 0.0 && TERRALANE_COLOR.a < 0.5) {
        discard;
    }
    TERRALANE_COLOR = vec4(1.0 / gl_FragCoord.w, -1.0, m_TerralaneIdAndBlend.x + float(terralaneInstance),
        terralaneNormal);
}
