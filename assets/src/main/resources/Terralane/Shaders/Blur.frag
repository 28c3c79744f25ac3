#import "Terralane/Shaders/SensorModel.glsllib"

// One pass of a separable Gaussian blur: horizontal, or vertical and followed by the sensor model.
uniform sampler2D m_SceneColor;
uniform float m_Sigma;

out vec4 outFragColor;

void main() {
#ifdef VERTICAL
    const ivec2 AXIS = ivec2(0, 1);
#else
    const ivec2 AXIS = ivec2(1, 0);
#endif
    ivec2 last = textureSize(m_SceneColor, 0) - 1;
    int radius = int(ceil(3.5 * m_Sigma));
    vec4 sum = vec4(0.0);
    for (int i = -radius; i <= radius; i++) {
        vec3 color = texelFetch(m_SceneColor, clamp(ivec2(gl_FragCoord.xy) + i * AXIS, ivec2(0), last), 0).rgb;
        sum += exp(-0.5 * float(i * i) / (m_Sigma * m_Sigma)) * vec4(color, 1.0);
    }
#ifdef VERTICAL
    outFragColor = applySensorModel(sum.rgb / sum.a);
#else
    outFragColor = sum / sum.a;
#endif
}
