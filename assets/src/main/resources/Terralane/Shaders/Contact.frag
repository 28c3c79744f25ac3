#import "Terralane/Shaders/Daylight.glsllib"

// The light is multiplied by the first output, and a sensor's truth by the second.
in vec3 place;

out vec4 outFragData[2];

// The share of the light that is left under the middle of a car.
const float LEFT = 0.1;

void main() {
    vec2 inside = smoothstep(vec2(1.0), vec2(0.45, 0.68), abs(place.xy));
    float air = exp(-EXTINCTION * place.z / VISIBILITY);
    outFragData[0] = vec4(mix(1.0, LEFT, inside.x * inside.y * air * air));
    outFragData[1] = vec4(1.0);
}
