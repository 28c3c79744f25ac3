#import "Terralane/Shaders/Surface.glsllib"

// Metres east and south, in the terrain's own axes.
out vec2 land;

void main() {
    placeVertex();
    land = inPosition.xz;
}
