#import "Terralane/Shaders/VertexTransform.glsllib"

// Metres east and south, in the terrain's local space.
out vec2 terrainPos;

void main() {
    transformVertex();
    terrainPos = inPosition.xz;
}
