#import "Terralane/Shaders/FragmentOutput.glsllib"

uniform sampler2D m_ColorMap;
uniform sampler2D m_Mottle;
uniform float m_AlphaDiscardThreshold;
uniform float m_ClassId;
uniform float m_Mottling;
uniform float m_FirstInstanceId;

in vec4 color;
in vec4 hazeAndDepth;
in vec4 texCoords;
flat in int instance;

void main() {
    vec2 leaf = texture(m_ColorMap, texCoords.xy).ra;
    // The normal comes from screen-space derivatives, so the alpha test must follow it when it is
    // needed.
#if SENSOR_MODE < 2
    if (leaf.y < m_AlphaDiscardThreshold) {
        discard;
    }
#endif
    float tone = 2.0 * leaf.x * (1.0 + m_Mottling * (texture(m_Mottle, texCoords.zw).r - 0.5));
    float instanceId = m_FirstInstanceId > 0.0 ? m_FirstInstanceId + float(instance) : 0.0;
    writeOutputs(color * tone + vec4(hazeAndDepth.rgb, 0.0), vec3(m_ClassId, 0.0, 0.0), hazeAndDepth.w, instanceId);
#if SENSOR_MODE >= 2
    if (leaf.y < m_AlphaDiscardThreshold) {
        discard;
    }
#endif
}
