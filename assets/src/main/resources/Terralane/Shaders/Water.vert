#define CAMERA_RELATIVE
#import "Terralane/Shaders/VertexTransform.glsllib"

// Metres east and south, in the terrain's local space or from a page's corner.
out vec2 terrainPos;

void main() {
    transformVertex();
    terrainPos = inPosition.xz;
}
