#import "Terralane/Shaders/Emit.glsllib"
#import "Terralane/Shaders/Daylight.glsllib"
#import "Terralane/Shaders/Markings.glsllib"
#import "Terralane/Shaders/Repairs.glsllib"
#import "Terralane/Shaders/Wet.glsllib"

uniform sampler2D m_Mottle;
uniform vec3 m_MeanGrain;
uniform float m_LaneWidth;
uniform float m_FirstNumber;

in vec4 fromCamera;
in vec2 land;
// Metres right of the road's middle and from the piece's start, lanes from the left edge line, and
// metres beyond the pavement's edge.
in vec4 place;
in vec3 normal;

// Albedos, in linear light. PAINT is that of a white that nothing has dulled.
const vec3 DUST = vec3(0.14, 0.124, 0.1);
const vec3 SEALANT = vec3(0.019, 0.019, 0.021);
const float PAINT = 0.52;

// Metres that each tile spans.
const float STAIN_TILE = 17.3;
const float AGE_TILE = 211.0;

// Metres from a lane's middle to a wheel path's, and that path's half width.
const float WHEEL_OFFSET = 0.8;
const float WHEEL_SPREAD = 0.42;
// Metres from the edge over which dust lies.
const float DUST_WIDTH = 0.3;
// The share of the sky that bitumen mirrors at a grazing angle.
const float SHEEN = 0.07;
// The share of their albedo that bitumen and paint lose when they are soaked.
const vec2 SOAKED = vec2(0.58, 0.22);
// What the glass beads in paint send back toward headlights, and the cosine's power that narrows it.
// A film of water takes most of it away.
const float BEADS = 3.2;
const float BEAD_FOCUS = 90.0;

void main() {
    Footprint onLand = footprintOf(land);
    vec4 age = readTones(m_Mottle, land, onLand, AGE_TILE, vec2(0.28, 0.96), 1);
    vec4 stains = readTones(m_Mottle, land + 0.3 * age.zw, onLand, STAIN_TILE, vec2(0.6, 0.8), 2);

    Footprint footprint = footprintOf(place.xy);
    vec2 reach = 0.5 * max(sqrt(dFdx(place.xy) * dFdx(place.xy) + dFdy(place.xy) * dFdy(place.xy)), 1e-4);
    vec2 perMetre = 1.0 / vec2(TEXEL, m_RowLength);
    vec3 grain = bitumenAt(place.xy * perMetre, Footprint(footprint.along * perMetre, footprint.across / TEXEL));
    vec3 plain = m_MeanGrain * m_MeanGrain;
    // Above 0 on a pale stone, and below it in a gap.
    float stone = (grain.g - plain.g) / (grain.g + plain.g + 1e-4);

    float fromLane = abs((fract(place.z) - 0.5) * m_LaneWidth + 0.04 * age.z);
    float fromWheel = (fromLane - WHEEL_OFFSET) / WHEEL_SPREAD;
    float polish = max(1.0 - 0.25 * fromWheel * fromWheel, 0.0);
    polish *= polish * polish * (1.0 + 0.25 * age.y) * smoothstep(-0.3, -0.9, place.w);
    vec2 repairs = repairsAt(place.xy, reach, 0.22 * stains.w - 1.2 * stone);
    float tone = mix(0.045 * (stains.x + age.x) + 0.15 * polish, m_Repairs[2].w + 0.03 * stains.z + 0.08 * polish, repairs.x);
    // A patch is of a finer mix.
    vec3 albedo = mix(grain, plain, 0.35 * repairs.x) * exp(tone);
    albedo = mix(albedo, min(SEALANT, 0.6 * plain) * (1.0 + stone), 0.85 * repairs.y);
    // Gravel from the verge spills over the edge, first into the gaps between stones.
    float dust = smoothstep(-DUST_WIDTH, -0.02, place.w * (1.25 + 0.45 * tanh(stains.y + 0.6 * stains.w) + 2.0 * stone));
    dust *= dust;
    albedo = mix(albedo, DUST * (1.0 + 1.5 * stone), dust);

    Marking marking = markingAt(place.xy, footprint, reach);
    vec2 dry = 1.0 - SOAKED * min(2.0 * WETNESS, 1.0);
    albedo = dry.x * albedo * (1.0 - marking.coverage) + dry.y * PAINT * marking.light;

    vec3 up = normalize(normal);
    vec3 gaze = normalize(fromCamera.xyz);
    float grazing = pow(1.0 - min(abs(dot(gaze, up)), 1.0), 12.0);
    vec4 light = lit(albedo, up, 1.0, fromCamera.xyz);
    light.rgb += SHEEN * (1.0 + 0.8 * repairs.y) * grazing * clearSky(gaze, 0.0);
#if HAS_LAMPS
    Beam beam = beamAt(fromCamera.xyz);
    light.rgb += BEADS * (1.0 - 0.85 * WETNESS) * marking.light * beam.light * pow(max(-dot(gaze, beam.back), 0.0), BEAD_FOCUS);
#endif
#if IS_WET
    float puddle = puddleAt(0.75 * age.w + 0.45 * stains.z + 1.5 * polish - 1.5 * stone - 3.0 * marking.coverage);
    light = underWater(light, gaze, up, stone + 0.025 * stains.y + 0.04 * age.x + 0.14 * polish - dust, puddle);
#endif
    float surface = marking.paint > 0.0 ? CLASS_MARKING : CLASS_ROAD;
    float number = m_FirstNumber > 0.0 && marking.paint + marking.shape > 0.0 ? m_FirstNumber + marking.stroke : 0.0;
    emit(throughAir(light, fromCamera.xyz), vec3(surface, marking.paint, marking.shape), fromCamera.w, number);
}
