#import "Terralane/Shaders/Emit.glsllib"
#import "Terralane/Shaders/Daylight.glsllib"
#import "Terralane/Shaders/Footprint.glsllib"

uniform mat3 g_WorldNormalMatrix;
uniform sampler2D m_Splat;
uniform sampler2D m_Relief;
uniform sampler2D m_Grain;
uniform sampler2D m_Mottle;
uniform sampler2D m_Rock;
uniform float m_Extent;
uniform float m_MeshUnit;

in vec4 fromCamera;
in vec3 land;

#ifdef VERGE
uniform float m_PavedEdge;
in float offset;
#endif

// Albedos, in linear light.
const vec3 LUSH = vec3(0.044, 0.076, 0.022);
const vec3 DRY = vec3(0.122, 0.122, 0.05);
const vec3 SOIL = vec3(0.125, 0.098, 0.062);
const vec3 SCREE = vec3(0.165, 0.155, 0.14);
const vec3 GRAVEL = vec3(0.15, 0.132, 0.105);
const vec3 COLD_ROCK = vec3(0.085, 0.087, 0.088);
const vec3 WARM_ROCK = vec3(0.135, 0.118, 0.095);
const vec3 SNOW = vec3(0.5, 0.52, 0.55);

// Metres that each tile spans. No two share a multiple, which hides their repeats.
const float GRAIN_TILE = 5.9;
const float TUFT_TILE = 19.3;
const float PATCH_TILE = 149.0;
const float REGION_TILE = 2311.0;
const float LEDGE_TILE = 8.9;
const float CRAG_TILE = 61.0;
const float CLIFF_TILE = 467.0;
// Metres of gravel beside the pavement.
const float GRAVEL_WIDTH = 0.45;

struct Surface {
    vec3 albedo;
    vec3 normal;
};

// How much of a material shows. Its own bumps decide its border, which is crisp from near by, and
// widens into a blend as they shrink below a pixel.
float shown(float amount, float bumps, float softness) {
    float ragged = amount + bumps * 0.6 * amount * (1.0 - amount);
    return smoothstep(0.5 - softness, 0.5 + softness, ragged);
}

// Slope across, slope down, tone and height of a rock face, at three sizes.
vec4 readRock(vec2 at, vec2 dx, vec2 dy) {
    const float DEVIATION = 0.16;
    float pixel = sqrt(max(dot(dx, dx), dot(dy, dy)));
    float level = log2(0.7 * pixel * float(textureSize(m_Rock, 0).x));
    vec4 cliff = textureLod(m_Rock, at / CLIFF_TILE, level - log2(CLIFF_TILE)) - 0.5;
    vec4 crag = textureLod(m_Rock, (at + 9.0 * cliff.wz) / CRAG_TILE, level - log2(CRAG_TILE)) - 0.5;
    vec4 ledge = textureLod(m_Rock, (at + crag.wz) / LEDGE_TILE, level - log2(LEDGE_TILE)) - 0.5;
    crag *= tileStrength(CRAG_TILE, 0.4 * pixel);
    ledge *= tileStrength(LEDGE_TILE, 0.4 * pixel);
    return (0.8 * cliff + 0.8 * crag + 0.9 * ledge) / DEVIATION;
}

// Rock is projected from the sides, so cliffs do not stretch it, and from above where it is level.
Surface rockFace(vec3 normal, vec3 dx, vec3 dy, float warmth, out float height) {
    vec3 share = normal * normal * vec3(1.0, 0.45, 1.0);
    share = max(share / (share.x + share.y + share.z) - 0.2, 0.0);
    share /= length(share);
    vec3 tilt = vec3(0.0);
    vec2 tones = vec2(0.0);
    if (share.x > 0.0) {
        vec4 face = share.x * readRock(land.zy, dx.zy, dy.zy);
        tilt.zy += face.xy;
        tones += face.zw;
    }
    if (share.y > 0.0) {
        vec4 face = share.y * readRock(land.xz, dx.xz, dy.xz);
        tilt.xz += face.xy;
        tones += face.zw;
    }
    if (share.z > 0.0) {
        vec4 face = share.z * readRock(land.xy, dx.xy, dy.xy);
        tilt.xy += face.xy;
        tones += face.zw;
    }
    height = tones.y;
    vec3 albedo = mix(COLD_ROCK, WARM_ROCK, clamp(0.45 + 0.16 * warmth + 0.08 * tones.y, 0.0, 1.0));
    return Surface(albedo * exp(0.15 * tones.x), normalize(normal + 0.26 * tilt));
}

void main() {
    Footprint footprint = footprintOf(land.xz);
    vec3 dx = dFdx(land);
    vec3 dy = dFdy(land);

    // The maps have a texel on each height sample, the outermost ones included.
    float samples = float(textureSize(m_Splat, 0).x);
    float mapSide = m_Extent * samples / (samples - 1.0);
    vec2 onMap = land.xz + 0.5 * mapSide;
    vec4 relief = readTile(m_Relief, onMap, footprint, mapSide, 1);
    vec4 splat = readTile(m_Splat, onMap, footprint, mapSide, 1);
    vec2 lean = 2.0 * relief.xy - 1.0;
    vec3 normal = vec3(lean.x, sqrt(max(1.0 - dot(lean, lean), 0.001)), lean.y);

    // Each tile is pushed about by the next larger one, so that its repeats drift apart.
    vec4 region = readTones(m_Mottle, land.xz, footprint, REGION_TILE, vec2(0.8, -0.6), 1);
    vec4 patches = readTones(
        m_Mottle, land.xz + 2.0 * region.zw, footprint, PATCH_TILE, vec2(0.96, 0.28), 1);
    vec4 tufts = readTones(
        m_Mottle, land.xz + 0.1 * patches.zw + 1.5 * region.xy, footprint, TUFT_TILE, vec2(0.6, -0.8), 2);
    vec4 grain = readTones(
        m_Grain, land.xz + 0.05 * patches.wx + region.yz, footprint, GRAIN_TILE, vec2(0.8, 0.6), 3);
    float softness = mix(0.1, 0.3, smoothstep(0.02, 2.0, footprint.across));

    float dryness = relief.a + 0.09 * (region.x + patches.x + tufts.x) + 0.08 * grain.r;
    Surface ground = Surface(
        mix(LUSH, DRY, clamp(dryness, 0.0, 1.0)) * exp(0.4 * grain.r + 0.11 * tufts.y + 0.08 * patches.y),
        normalize(normal + vec3(0.05 * tufts.zw + 0.035 * patches.zw, 0.0).xzy));

    float soil = shown(splat.r, 0.7 * tufts.z + 0.6 * patches.z - 0.6 * grain.r, 1.5 * softness);
    ground.albedo = mix(ground.albedo, SOIL * exp(0.2 * grain.g + 0.09 * tufts.w), soil);
    float scree = shown(splat.g, 0.5 * tufts.w + 0.7 * patches.w + 0.5 * grain.b, softness);
    vec3 stones = SCREE * exp(0.28 * grain.b + 0.1 * tufts.x + 0.06 * patches.x);
    ground.albedo = mix(ground.albedo, stones, scree);

    float rockHeight = 0.0;
    if (splat.b > 0.0) {
        Surface rock = rockFace(normal, dx, dy, region.y, rockHeight);
        float bare = shown(splat.b, 0.8 * rockHeight + 0.3 * tufts.y, 0.6 * softness);
        rock.albedo *= exp(0.1 * grain.g);
        ground = Surface(mix(ground.albedo, rock.albedo, bare), mix(ground.normal, rock.normal, bare));
    }

    float drifts = 0.5 * patches.x + 0.3 * tufts.x - splat.b * rockHeight;
    float snow = shown(splat.a, drifts, 0.4 * softness);
    ground.albedo = mix(ground.albedo, SNOW * exp(0.02 * grain.a), snow);
    vec3 ripples = vec3(0.02 * (tufts.zw + patches.zw) + 0.02 * grain.a, 0.0).xzy;
    ground.normal = mix(ground.normal, normal + ripples, 0.9 * snow);

#ifdef VERGE
    float beyond = (abs(offset) - m_PavedEdge) / GRAVEL_WIDTH;
    float gravel = shown(clamp(1.0 - 0.5 * beyond, 0.0, 1.0), tufts.w - 0.8 * grain.r, 2.0 * softness);
    ground.albedo = mix(ground.albedo, GRAVEL * exp(0.3 * grain.g + 0.08 * tufts.x), gravel);
#endif

    vec3 facing = normalize(g_WorldNormalMatrix * (ground.normal * vec3(m_MeshUnit, 1.0, m_MeshUnit)));
    vec3 light = lit(ground.albedo, facing, relief.b);
    emit(throughAir(light, fromCamera.xyz), vec3(CLASS_TERRAIN, 0.0, 0.0), fromCamera.w);
}
