#import "Terralane/Shaders/FragmentOutput.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"
#import "Terralane/Shaders/WangTiles.glsllib"
#import "Terralane/Shaders/Cliffs.glsllib"
#import "Terralane/Shaders/GroundMaps.glsllib"
#import "Terralane/Shaders/GroundPaint.glsllib"
#import "Terralane/Shaders/TileMorph.glsllib"

uniform mat3 g_WorldNormalMatrix;
uniform sampler2D m_Grain;
uniform sampler2D m_Mottle;
uniform float m_CellSize;
uniform float m_MeshUnit;
uniform vec3 m_CliffColor;

in vec4 fromCamera;
in vec3 terrainPos;
in vec3 hazeTransmittance;
in vec3 hazeInScatter;

#ifdef TILE
flat in float inverseScale;
#endif
#ifdef STEEP_CLIFFS
// The y of the normals at which cliffs start to show on a tile, and show in full.
uniform vec2 m_CliffCosines;
#endif
#ifdef VERGE
in float edgeDistance;
in vec3 meshNormal;
#endif

// What the albedo of plants is multiplied by, where they are lush and where they are dry.
const vec3 LUSH = vec3(0.6, 0.68, 0.86);
const vec3 DRY = vec3(1.22, 0.98, 1.42);
const vec3 WARMTH = vec3(0.06, 0.025, -0.015);
const vec3 GRAVEL = vec3(0.15, 0.132, 0.105);

// Metres that each noise spans. No two share a multiple, which hides their repeats.
const float GRAIN_TILE = 3.7;
const float TUFT_TILE = 19.3;
const float PATCH_TILE = 149.0;
const float REGION_TILE = 2311.0;
// Metres of gravel beside the pavement.
const float GRAVEL_WIDTH = 0.45;
// The fraction of its albedo that wet ground loses.
const float WET_DARKENING = 0.3;
// Metres over which trees thin out, and the ground beneath them comes to stand for their crowns.
const vec2 CANOPY_DISTANCES = vec2(450.0, 1500.0);
// The ambient occlusion of those crowns: the least, and the share of the ground's that they keep.
const vec2 CANOPY_OCCLUSION = vec2(0.42, 0.3);

void main() {
    Footprint footprint = footprintOf(terrainPos.xz);
    float pixelSize = max(length(dFdx(terrainPos)), length(dFdy(terrainPos)));

#ifdef TILE
    float morph = morphAt(length(fromCamera.xyz) * inverseScale);
#else
    float morph = 0.0;
#endif
    vec4 shading = sampleShading(terrainPos.xz, footprint, morph);
    vec2 normalXz = 2.0 * shading.xy - 1.0;
    vec3 normal = vec3(normalXz.x, sqrt(max(1.0 - dot(normalXz, normalXz), 0.001)), normalXz.y);
#ifdef VERGE
    // The maps know nothing of a verge or a bank that is cut into the land, or laid on it.
    vec3 bankNormal = normalize(meshNormal);
    float reshaped = max(smoothstep(0.985, 0.95, dot(bankNormal, normal)), smoothstep(0.8, 0.7, bankNormal.y));
    normal = normalize(mix(normal, bankNormal, reshaped));
#endif

    // Domain warping: each noise is displaced by the next larger one, so that its repeats drift
    // apart.
#ifdef FAST
    vec4 region = vec4(0.0);
    vec4 patches = sampleNoise(m_Mottle, ORIGIN, terrainPos.xz, footprint, PATCH_TILE, vec2(0.96, 0.28), 1);
    vec4 tufts = vec4(0.0);
#else
    vec4 region = sampleNoise(m_Mottle, ORIGIN, terrainPos.xz, footprint, REGION_TILE, vec2(0.8, -0.6), 1);
    vec4 patches = sampleNoise(
        m_Mottle, ORIGIN, terrainPos.xz + 2.0 * region.zw, footprint, PATCH_TILE, vec2(0.96, 0.28), 1);
    vec4 tufts = sampleNoise(
        m_Mottle, ORIGIN, terrainPos.xz + 0.1 * patches.zw + 1.5 * region.xy, footprint, TUFT_TILE,
        vec2(0.6, -0.8), 2);
#endif
    float softness = mix(0.16, 0.42, smoothstep(0.0, 0.08 * m_CellSize, footprint.minorLength));

    // Warping the grid of cells leaves no straight line and no exact period in it.
    vec2 at = terrainPos.xz;
#ifdef SOFT
    at += min(m_CellSize, 6.0) * (0.035 * patches.zw + 0.25 * region.yx);
#endif
    vec4 distant = sampleFarColor(at, footprint, morph);
#ifdef STEEP_CLIFFS
    // A tile has finer slopes than those that its cover's cells know.
    distant.a = max(distant.a, 1.0 - smoothstep(m_CliffCosines.y, m_CliffCosines.x, normal.y));
#endif
#ifdef VERGE
    distant.a = mix(distant.a, smoothstep(0.86, 0.62, bankNormal.y + 0.04 * patches.x), reshaped);
#endif
    vec3 sqrtAlbedo = distant.rgb;
    float bumps = 0.0;
    vec2 normalOffset = 0.04 * (tufts.zw + patches.zw);
#ifdef DETAILED
    // From afar a cell is its mean color, which unlike an index can be filtered.
    float detailWeight = smoothstep(4.0, 10.0, m_CellSize / max(footprint.minorLength, 0.25 * pixelSize));
#ifdef LAST_DETAILED
    detailWeight *= 1.0 - morph;
#endif
    if (detailWeight > 0.0) {
        Footprint inCells = Footprint(footprint.majorAxis / m_CellSize, footprint.minorLength / m_CellSize);
        vec2 cell = (at - DISTANT_RECT.xy) / m_CellSize;
        TileSample tile = sampleWangTiles(cell, inCells, tufts.w + 0.8 * patches.y, softness);
#ifdef PAINTED
        distant.a *= 1.0 - detailWeight * applyPaint(tile, terrainPos.xz, cell, inCells, tufts.w, softness);
#endif
        sqrtAlbedo = mix(sqrtAlbedo, tile.color.rgb, detailWeight);
        normalOffset += detailWeight * 1.1 * tile.slope;
#ifdef FAST
        // The tile's own heights stand in for the grain.
        bumps = detailWeight * 6.0 * (tile.color.a - 0.5);
#endif
    }
#endif
    vec3 albedo = sqrtAlbedo * sqrtAlbedo;

    float green = smoothstep(0.92, 1.15, albedo.g / max(albedo.r, albedo.b + 1e-4));
    float rough = 1.0 - 0.85 * smoothstep(0.15, 0.34, albedo.g);
    float dryness = clamp(shading.a + 0.09 * (region.x + patches.x + tufts.x), 0.0, 1.0);
    albedo *= mix(vec3(1.0), mix(LUSH, DRY, dryness), 0.12 * rough + 0.88 * green);
    vec2 grain = vec2(0.0);
#if !defined(FAST) || defined(VERGE)
    if (footprint.minorLength < 0.02 * GRAIN_TILE) {
        grain = sampleNoise(m_Grain, ORIGIN, terrainPos.xz + 0.05 * patches.wx + region.yz, footprint, GRAIN_TILE,
            vec2(0.8, 0.6), 3).ra;
    }
#endif
    albedo *= max(1.0 + rough * (mix(0.12 * grain.y, 0.26 * grain.x, green) + 0.09 * tufts.y + 0.07 * patches.y), 0.1);
    vec3 bumpedNormal = normal + vec3(normalOffset * (1.4 - 0.4 * rough), 0.0).xzy;

    if (distant.a > 0.02) {
        Cliff cliff = sampleCliff(terrainPos + vec3(ORIGIN, 0.0).xzy, normal, pixelSize);
        float cliffWeight = heightBlend(distant.a, 0.8 * cliff.height + 0.3 * tufts.y, 0.5 * softness);
        vec3 stone = m_CliffColor * (1.0 + WARMTH * (region.y + 0.5 * cliff.height));
        albedo = mix(albedo, stone * max(1.0 + 0.19 * cliff.tone + 0.14 * (grain.y + bumps), 0.2), cliffWeight);
        bumpedNormal = mix(bumpedNormal, normal + 0.26 * cliff.normalOffset, cliffWeight);
    }

#ifdef VERGE
    float gravel = heightBlend(clamp(1.0 - 0.5 * edgeDistance / GRAVEL_WIDTH, 0.0, 1.0),
        tufts.w - 0.8 * grain.x, softness);
    albedo = mix(albedo, GRAVEL * exp(0.3 * grain.y + 0.08 * tufts.x), gravel);
#endif

    vec3 worldNormal = normalize(g_WorldNormalMatrix * (bumpedNormal * vec3(m_MeshUnit, 1.0, m_MeshUnit)));
#if IS_WET
    albedo *= 1.0 - WET_DARKENING * WETNESS;
#endif
#if IN_FOG
    // Fog thickens too fast to be computed per vertex on large triangles.
    Haze haze = hazeAt(fromCamera.xyz);
#else
    Haze haze = Haze(hazeTransmittance, hazeInScatter);
#endif
    float canopy = smoothstep(CANOPY_DISTANCES.x, CANOPY_DISTANCES.y, length(fromCamera.xyz));
    float occlusion = max(shading.b, canopy * (CANOPY_OCCLUSION.x + CANOPY_OCCLUSION.y * shading.b));
    writeOutputs(applyHaze(haze, diffuseLighting(albedo, worldNormal, occlusion, fromCamera.xyz)),
        vec3(CLASS_TERRAIN, 0.0, 0.0), fromCamera.w, 0.0);
}
