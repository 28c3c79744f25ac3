#import "Terralane/Shaders/Surface.glsllib"

uniform mat3 g_WorldNormalMatrix;

in vec3 inNormal;
in vec4 inTexCoord2;

// Metres east and south, in the terrain's own axes.
out vec2 land;
// The places of org.terralane.internal.road.Sheet.
out vec4 place;
out vec3 normal;

void main() {
    placeVertex();
    land = inPosition.xz;
    place = inTexCoord2;
    normal = g_WorldNormalMatrix * inNormal;
}
