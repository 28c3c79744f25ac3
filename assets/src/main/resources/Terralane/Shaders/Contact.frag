#import "Terralane/Shaders/Lighting.glsllib"

// Multiplicative blending: the first output scales the color, and the second a sensor's ground
// truth.
in vec3 uvAndDistance;

out vec4 outFragData[2];

// The fraction of the light that is left under the middle of a car.
const float MIN_LIGHT = 0.1;

void main() {
    vec2 inside = smoothstep(vec2(1.0), vec2(0.45, 0.68), abs(uvAndDistance.xy));
    float transmittance = exp(-EXTINCTION * uvAndDistance.z / VISIBILITY);
    outFragData[0] = vec4(mix(1.0, MIN_LIGHT, inside.x * inside.y * transmittance * transmittance));
    outFragData[1] = vec4(1.0);
}
