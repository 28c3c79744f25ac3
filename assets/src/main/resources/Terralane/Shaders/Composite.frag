#import "Terralane/Shaders/SupersampledTarget.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"
#import "Terralane/Shaders/Srgb.glsllib"

// Brings the pixels of a game's own materials into line with ours: converts them to linear color,
// estimates the sun's part of it, and applies aerial perspective.
uniform mat3 m_ViewToWorld;

out vec4 outFragColor;

// Decodes the octahedral normal of terralaneEncodeNormal, into the engine's view space.
vec3 decodeNormal(float code) {
    vec2 octahedral = (vec2(floor(code / 4096.0), mod(code, 4096.0)) - 2048.0) / 2047.0;
    float z = 1.0 - abs(octahedral.x) - abs(octahedral.y);
    octahedral -= (2.0 * step(0.0, octahedral) - 1.0) * max(-z, 0.0);
    return normalize(vec3(octahedral.x, -octahedral.y, z));
}

void main() {
    ivec2 texel = ivec2(gl_FragCoord.xy);
    vec4 color = texelFetch(m_SceneColor, texel, 0);
    vec4 groundTruth = texelFetch(m_GroundTruth, texel, 0);
    bool gameMaterial = groundTruth.y < 0.0;
    color = max(color, 0.0);
#ifndef SRGB
    color.rgb = fromSrgb(color.rgb);
#endif
    if (gameMaterial) {
        float sun = dot(SUN_LIGHT, LUMA) * max(dot(m_ViewToWorld * decodeNormal(groundTruth.w), TOWARD_SUN), 0.0);
        color.a = dot(color.rgb, LUMA) * sun / (sun + dot(SKY_LIGHT, LUMA) + 1e-6);
        color = applyAerialPerspective(color, m_ViewToWorld * viewPositionAt(texel, groundTruth.x));
    }
    outFragColor = color;
}
