#import "Terralane/Shaders/Develop.glsllib"

// One direction of a Gaussian blur: across, or else down and then through the sensor.
uniform sampler2D m_Light;
uniform float m_Deviation;

out vec4 outFragColor;

void main() {
#ifdef DOWN
    const ivec2 ALONG = ivec2(0, 1);
#else
    const ivec2 ALONG = ivec2(1, 0);
#endif
    ivec2 last = textureSize(m_Light, 0) - 1;
    int reach = int(ceil(3.5 * m_Deviation));
    vec4 sum = vec4(0.0);
    for (int i = -reach; i <= reach; i++) {
        vec3 light = texelFetch(m_Light, clamp(ivec2(gl_FragCoord.xy) + i * ALONG, ivec2(0), last), 0).rgb;
        sum += exp(-0.5 * float(i * i) / (m_Deviation * m_Deviation)) * vec4(light, 1.0);
    }
#ifdef DOWN
    outFragColor = develop(sum.rgb / sum.a);
#else
    outFragColor = sum / sum.a;
#endif
}
