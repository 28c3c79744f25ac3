#import "Terralane/Shaders/Srgb.glsllib"

// Samples lie half a pixel apart, with one on each pixel's center. The picture is their mean over
// the pixel, in linear light; the truth is that one sample, never a blend.

uniform sampler2D m_Picture;
uniform sampler2D m_Truth;
uniform sampler2D m_Depth;

out vec4 outFragData[3];

void main() {
    ivec2 center = 2 * ivec2(gl_FragCoord.xy) + 1;
    vec3 light = vec3(0.0);
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            float weight = float((2 - abs(x)) * (2 - abs(y))) / 16.0;
            light += weight * fromSrgb(texelFetch(m_Picture, center + ivec2(x, y), 0).rgb);
        }
    }
    outFragData[0] = vec4(toSrgb(light), 1.0);
    outFragData[1] = texelFetch(m_Truth, center, 0);
    outFragData[2] = vec4(texelFetch(m_Depth, center, 0).r, 0.0, 0.0, 1.0);
}
