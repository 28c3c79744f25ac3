#import "Terralane/Shaders/Plate.glsllib"
#import "Terralane/Shaders/Daylight.glsllib"
#import "Terralane/Shaders/Srgb.glsllib"

// Gives what a game's own materials drew what ours give themselves: linear light, the sun's part
// of it, and the air in front of it.
uniform mat3 m_ViewToWorld;

out vec4 outFragColor;

// Undoes terralaneFacing, into the engine's view axes.
vec3 normalOf(float code) {
    vec2 folded = (vec2(floor(code / 4096.0), mod(code, 4096.0)) - 2048.0) / 2047.0;
    float toward = 1.0 - abs(folded.x) - abs(folded.y);
    folded -= (2.0 * step(0.0, folded) - 1.0) * max(-toward, 0.0);
    return normalize(vec3(folded.x, -folded.y, toward));
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec4 light = texelFetch(m_Light, texel, 0);
    vec4 truth = texelFetch(m_Truth, texel, 0);
    bool foreign = truth.y < 0.0;
    light = max(light, 0.0);
#ifndef SRGB
    light.rgb = fromSrgb(light.rgb);
#endif
    if (foreign) {
        float sun = dot(SUN_LIGHT, LUMA) * max(dot(m_ViewToWorld * normalOf(truth.w), TOWARD_SUN), 0.0);
        light.a = dot(light.rgb, LUMA) * sun / (sun + dot(SKY_LIGHT, LUMA) + 1e-6);
        light = throughAir(light, m_ViewToWorld * pointAt(texel, truth.x));
    }
    outFragColor = light;
}
