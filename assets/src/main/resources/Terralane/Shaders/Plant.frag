#import "Terralane/Shaders/Emit.glsllib"

uniform sampler2D m_ColorMap;
uniform sampler2D m_Mottle;
uniform float m_AlphaDiscardThreshold;
uniform float m_ClassId;
uniform float m_Mottling;
uniform float m_FirstNumber;

in vec4 light;
in vec4 hazeAndDepth;
in vec4 texCoords;
flat in int instance;

void main() {
    vec2 leaf = texture(m_ColorMap, texCoords.xy).ra;
    // A normal is taken from neighbouring pixels, which must not be gone by then.
#if SENSING < 2
    if (leaf.y < m_AlphaDiscardThreshold) {
        discard;
    }
#endif
    float tone = 2.0 * leaf.x * (1.0 + m_Mottling * (texture(m_Mottle, texCoords.zw).r - 0.5));
    float number = m_FirstNumber > 0.0 ? m_FirstNumber + float(instance) : 0.0;
    emit(light * tone + vec4(hazeAndDepth.rgb, 0.0), vec3(m_ClassId, 0.0, 0.0), hazeAndDepth.w, number);
#if SENSING >= 2
    if (leaf.y < m_AlphaDiscardThreshold) {
        discard;
    }
#endif
}
