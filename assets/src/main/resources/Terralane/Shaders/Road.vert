#import "Terralane/Shaders/Surface.glsllib"

uniform mat3 g_WorldNormalMatrix;

in vec3 inNormal;
in vec2 inTexCoord2;

// Metres east and south, in the terrain's own axes.
out vec2 land;
// Metres to the right of the road's middle, and from the piece's start.
out vec2 place;
out vec3 normal;

void main() {
    placeVertex();
    land = inPosition.xz;
    place = inTexCoord2;
    normal = g_WorldNormalMatrix * inNormal;
}
