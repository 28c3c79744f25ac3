#import "Terralane/Shaders/Emit.glsllib"
#import "Terralane/Shaders/Daylight.glsllib"
#import "Terralane/Shaders/Markings.glsllib"

uniform sampler2D m_Bitumen;
uniform sampler2D m_Mottle;
uniform float m_LaneWidth;
uniform float m_PavedEdge;

in vec4 fromCamera;
in vec2 land;
in vec2 place;
in vec3 normal;

// Albedos, in linear light.
const vec3 BITUMEN = vec3(0.062, 0.06, 0.058);
const vec3 DUST = vec3(0.115, 0.103, 0.085);
const vec3 PAINT = vec3(0.36, 0.354, 0.335);

// Metres that each tile spans.
const float BITUMEN_TILE = 5.12;
const float STAIN_TILE = 17.3;
const float AGE_TILE = 211.0;

// Metres from a lane's middle to a wheel path's, and that path's half width.
const float WHEEL_OFFSET = 0.8;
const float WHEEL_SPREAD = 0.42;
// Metres from the edge over which dust lies.
const float DUST_WIDTH = 0.3;
// The share of the sky that bitumen mirrors at a grazing angle.
const float SHEEN = 0.07;

void main() {
    Footprint footprint = footprintOf(land);
    vec4 age = readTones(m_Mottle, land, footprint, AGE_TILE, vec2(0.28, 0.96), 1);
    vec4 stains = readTones(m_Mottle, land + 0.3 * age.zw, footprint, STAIN_TILE, vec2(0.6, 0.8), 2);
    float aggregate = readTones(
        m_Bitumen, land + 0.04 * age.wz, footprint, BITUMEN_TILE, vec2(0.8, -0.6), 4).r;

    float fromLane = abs(abs(place.x) - 0.5 * m_LaneWidth + 0.04 * age.z);
    float fromWheel = (fromLane - WHEEL_OFFSET) / WHEEL_SPREAD;
    float polish = exp(-fromWheel * fromWheel) * (1.0 + 0.25 * age.y);
    vec3 albedo = BITUMEN * exp(0.3 * aggregate + 0.045 * (stains.x + age.x) + 0.13 * polish);
    float dust = smoothstep(-DUST_WIDTH, 0.1, abs(place.x) - m_PavedEdge + 0.05 * stains.y - 0.03 * aggregate);
    albedo = mix(albedo, DUST * exp(0.25 * aggregate), dust);

    Marking marking = markingAt(place);
    albedo = mix(albedo, PAINT * exp(0.14 * aggregate + 0.07 * stains.z), marking.coverage);

    vec3 up = normalize(normal);
    vec3 gaze = normalize(fromCamera.xyz);
    float grazing = pow(1.0 - min(abs(dot(gaze, up)), 1.0), 12.0);
    vec3 light = lit(albedo, up, 1.0) + SHEEN * grazing * clearSky(gaze, 0.0);
    float surface = marking.paint > 0.0 ? CLASS_MARKING : CLASS_ROAD;
    emit(throughAir(light, fromCamera.xyz), vec3(surface, marking.paint, marking.shape), fromCamera.w);
}
