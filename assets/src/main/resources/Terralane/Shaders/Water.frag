#import "Terralane/Shaders/FragmentOutput.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"
#import "Terralane/Shaders/AnisotropicSampling.glsllib"

uniform sampler2D m_Depths;
uniform sampler2D m_Mottle;
#ifdef PAGE
// The depth map's north-west corner and its side, and where the origin of terrainPos lies.
uniform vec3 m_DepthsRect;
uniform vec2 m_Origin;
#define ORIGIN m_Origin
#else
uniform float m_Extent;
#define ORIGIN vec2(0.0)
#endif

in vec4 fromCamera;
in vec2 terrainPos;

// Metres; org.terralane.render.internal.WaterSurface has the same.
const float MAX_DEPTH = 30.0;
// Metres across a pixel from which the depth buffer cannot tell a shore.
const float FAR_PIXEL = 0.5;

const vec3 BED = vec3(0.26, 0.21, 0.12);
const vec3 DEEP = vec3(0.004, 0.022, 0.048);
const vec3 FOAM = vec3(0.42);
// Beer-Lambert absorption on the way to the bed and back, for each metre of depth.
const vec3 ABSORPTION = vec3(0.9, 0.2, 0.15);
// The reflectance of water at normal incidence.
const float FRESNEL_F0 = 0.02;

// Metres that each tile of waves spans.
const float RIPPLE_TILE = 11.3;
const float SWELL_TILE = 131.0;
const float WIND_TILE = 1730.0;

void main() {
    Footprint footprint = footprintOf(terrainPos);
    vec4 wind = sampleNoise(m_Mottle, ORIGIN, terrainPos, footprint, WIND_TILE, vec2(0.28, 0.96), 1);
    vec4 swell = sampleNoise(m_Mottle, ORIGIN, terrainPos + 9.0 * wind.zw, footprint, SWELL_TILE, vec2(0.6, 0.8), 1);
    vec4 ripple = sampleNoise(m_Mottle, ORIGIN, terrainPos + 0.3 * swell.zw + 4.0 * wind.xy, footprint,
        RIPPLE_TILE, vec2(0.8, -0.6), 2);

#ifdef PAGE
    vec3 map = m_DepthsRect;
#else
    float samples = float(textureSize(m_Depths, 0).x);
    vec3 map = m_Extent * samples / (samples - 1.0) * vec3(-0.5, -0.5, 1.0);
#endif
    float sqrtDepth = sampleAnisotropic(m_Depths, terrainPos - map.xy, footprint, map.z, 1).r;
    float depth = MAX_DEPTH * sqrtDepth * sqrtDepth;

    vec3 albedo = mix(DEEP, BED, exp(-ABSORPTION * depth));
    float foam = 1.0 - smoothstep(0.0, 0.25, depth + 0.07 * (ripple.z + swell.z));
    albedo = mix(albedo, FOAM, 0.5 * foam);

    vec2 slope = 0.045 * ripple.xy + 0.03 * swell.xy + 0.008 * wind.xy;
    vec3 normal = normalize(vec3(slope.x, 1.0, slope.y));
    vec3 viewDir = normalize(fromCamera.xyz);
    vec3 reflected = reflect(viewDir, normal);
    // Waves that are too small to see still tilt toward the camera, so far water is no mirror.
    float fresnel = FRESNEL_F0 + 0.6 * pow(1.0 - min(abs(dot(viewDir, normal)), 1.0), 5.0);
    vec3 specular = SUN_LIGHT * 9.0 * pow(max(dot(reflected, TOWARD_SUN), 0.0), 160.0);
    vec4 sky = vec4(clearSky(reflected, abs(reflected.y) + 0.12) + specular, dot(specular, LUMA));
    vec4 color = mix(diffuseLighting(albedo, vec3(0.0, 1.0, 0.0), 1.0, fromCamera.xyz), sky, fresnel * (1.0 - foam));

    color = applyAerialPerspective(color, fromCamera.xyz);
#ifndef PAGE
    // With no horizon a sea's mesh is finite, so beyond the terrain it fades into the haze before its edge.
    float edgeFade = smoothstep(0.7 * m_Extent, 1.9 * m_Extent, length(fromCamera.xz))
        * smoothstep(0.5 * m_Extent, 1.2 * m_Extent, max(abs(terrainPos.x), abs(terrainPos.y)));
    color = mix(color, vec4(clearSky(viewDir, 0.0), 0.0), edgeFade);
#endif
    writeOutputs(color, vec3(CLASS_WATER, 0.0, 0.0), fromCamera.w, 0.0);
    // This keeps the depth bias of far water from flooding low land.
    if (sqrtDepth == 0.0 && footprint.minorLength > FAR_PIXEL) {
        discard;
    }
}
