#import "Terralane/Shaders/FragmentOutput.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"
#import "Terralane/Shaders/Markings.glsllib"
#import "Terralane/Shaders/Repairs.glsllib"
#import "Terralane/Shaders/WetRoad.glsllib"
#import "Terralane/Shaders/Tunnel.glsllib"
#import "Terralane/Shaders/NoisePhase.glsllib"

uniform sampler2D m_Mottle;
uniform vec3 m_MeanGrain;
uniform float m_LaneWidth;
uniform float m_FirstInstanceId;
#ifdef TUNNEL
uniform vec2 m_Tunnel;
#endif

in vec4 fromCamera;
in vec2 meshPos;
// Metres right of the road's center line and from the segment's start, lanes from the left edge
// line, and metres beyond the pavement's edge.
in vec4 roadCoords;
in vec3 normal;

// Albedos, in linear light. PAINT is that of a white that nothing has dulled.
const vec3 DUST = vec3(0.14, 0.124, 0.1);
const vec3 SEALANT = vec3(0.019, 0.019, 0.021);
const float PAINT = 0.52;

// Metres that each tile spans, and the cosine and sine of its rotation.
const float STAIN_TILE = 17.3;
const float AGE_TILE = 211.0;
const vec2 STAIN_TURN = vec2(0.6, 0.8);
const vec2 AGE_TURN = vec2(0.28, 0.96);

// Metres from a lane's middle to a wheel path's, and that path's half width.
const float WHEEL_OFFSET = 0.8;
const float WHEEL_SPREAD = 0.42;
// Metres from the edge over which dust lies.
const float DUST_WIDTH = 0.3;
// The fraction of the sky that bitumen reflects at a grazing angle.
const float SHEEN = 0.07;
// The fraction of their albedo that bitumen and paint lose when they are soaked.
const vec2 WET_DARKENING = vec2(0.58, 0.22);
// The retroreflection of headlights by the glass beads in paint, and the exponent of its cosine
// lobe. A film of water takes most of it away.
const float RETROREFLECTION = 3.2;
const float RETRO_EXPONENT = 90.0;

void main() {
    Footprint level = footprintOf(meshPos);
    vec4 age = sampleNoise(m_Mottle, meshPos + noisePhase(AGE_TILE, AGE_TURN), level, AGE_TILE, AGE_TURN, 1);
    vec4 stains = sampleNoise(m_Mottle, meshPos + noisePhase(STAIN_TILE, STAIN_TURN) + 0.3 * age.zw, level,
        STAIN_TILE, STAIN_TURN, 2);

    Footprint footprint = footprintOf(roadCoords.xy);
    vec2 halfPixel = 0.5 * max(sqrt(dFdx(roadCoords.xy) * dFdx(roadCoords.xy)
        + dFdy(roadCoords.xy) * dFdy(roadCoords.xy)), 1e-4);
    vec2 perMetre = 1.0 / vec2(TEXEL, m_RowLength);
    vec3 grain = bitumenAt(roadCoords.xy * perMetre,
        Footprint(footprint.majorAxis * perMetre, footprint.minorLength / TEXEL));
    vec3 meanAlbedo = m_MeanGrain * m_MeanGrain;
    // Above 0 on a pale stone, and below it in a gap.
    float stone = (grain.g - meanAlbedo.g) / (grain.g + meanAlbedo.g + 1e-4);

    float fromLane = abs((fract(roadCoords.z) - 0.5) * m_LaneWidth + 0.04 * age.z);
    float fromWheel = (fromLane - WHEEL_OFFSET) / WHEEL_SPREAD;
    float polish = max(1.0 - 0.25 * fromWheel * fromWheel, 0.0);
    polish *= polish * polish * (1.0 + 0.25 * age.y) * smoothstep(-0.3, -0.9, roadCoords.w);
    vec2 repairs = repairsAt(roadCoords.xy, halfPixel, 0.22 * stains.w - 1.2 * stone);
    float tone = mix(0.045 * (stains.x + age.x) + 0.15 * polish,
        m_Repairs[2].w + 0.03 * stains.z + 0.08 * polish, repairs.x);
    // A patch is of a finer mix.
    vec3 albedo = mix(grain, meanAlbedo, 0.35 * repairs.x) * exp(tone);
    albedo = mix(albedo, min(SEALANT, 0.6 * meanAlbedo) * (1.0 + stone), 0.85 * repairs.y);
    // Gravel from the verge spills over the edge, first into the gaps between stones.
    float dust = smoothstep(-DUST_WIDTH, -0.02,
        roadCoords.w * (1.25 + 0.45 * tanh(stains.y + 0.6 * stains.w) + 2.0 * stone));
    dust *= dust;
    albedo = mix(albedo, DUST * (1.0 + 1.5 * stone), dust);

    Marking marking = markingAt(roadCoords.xy, footprint, halfPixel);
#ifdef TUNNEL
    float tunnelDepth = min(roadCoords.y - m_Tunnel.x, m_Tunnel.y - roadCoords.y);
    float daylight = daylightAt(tunnelDepth);
#else
    const float tunnelDepth = 0.0;
    const float daylight = 1.0;
#endif
    vec2 wetFactor = 1.0 - WET_DARKENING * daylight * min(2.0 * WETNESS, 1.0);
    albedo = wetFactor.x * albedo * (1.0 - marking.coverage) + wetFactor.y * PAINT * marking.color;

    vec3 up = normalize(normal);
    vec3 viewDir = normalize(fromCamera.xyz);
    float grazing = pow(1.0 - min(abs(dot(viewDir, up)), 1.0), 12.0);
    vec4 color = diffuseLighting(albedo, up, daylight, fromCamera.xyz);
#ifdef TUNNEL
    color.rgb += lampLighting(albedo, tunnelDepth) * lampPools(roadCoords.y - m_Tunnel.x);
#endif
    color.rgb += daylight * SHEEN * (1.0 + 0.8 * repairs.y) * grazing * clearSky(viewDir, 0.0);
#if HAS_HEADLIGHTS
    HeadlightBeam beam = headlightBeamAt(fromCamera.xyz);
    color.rgb += RETROREFLECTION * (1.0 - 0.85 * WETNESS) * marking.color * beam.irradiance
        * pow(max(-dot(viewDir, beam.toLight), 0.0), RETRO_EXPONENT);
#endif
#if IS_WET
    float puddle = puddleAt(0.75 * age.w + 0.45 * stains.z + 1.5 * polish - 1.5 * stone - 3.0 * marking.coverage);
    float film = stone + 0.025 * stains.y + 0.04 * age.x + 0.14 * polish - dust;
    color = mix(color, applyWaterFilm(color, viewDir, up, film, puddle), daylight);
#endif
    float classId = marking.paint > 0.0 ? CLASS_MARKING : CLASS_ROAD;
    float instanceId = m_FirstInstanceId > 0.0 && marking.paint + marking.shape > 0.0
        ? m_FirstInstanceId + marking.stroke : 0.0;
    writeOutputs(applyOutdoorHaze(color, fromCamera.xyz, tunnelDepth), vec3(classId, marking.paint, marking.shape),
        fromCamera.w, instanceId);
}
