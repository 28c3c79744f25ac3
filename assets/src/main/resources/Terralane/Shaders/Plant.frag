#import "Terralane/Shaders/Emit.glsllib"

uniform sampler2D m_ColorMap;
uniform sampler2D m_Mottle;
uniform float m_AlphaDiscardThreshold;
uniform float m_ClassId;
uniform float m_Mottling;

in vec3 light;
in vec4 hazeAndDepth;
in vec4 texCoords;

void main() {
    vec2 leaf = texture(m_ColorMap, texCoords.xy).ra;
    if (leaf.y < m_AlphaDiscardThreshold) {
        discard;
    }
    float tone = 2.0 * leaf.x * (1.0 + m_Mottling * (texture(m_Mottle, texCoords.zw).r - 0.5));
    emit(light * tone + hazeAndDepth.rgb, vec3(m_ClassId, 0.0, 0.0), hazeAndDepth.w);
}
