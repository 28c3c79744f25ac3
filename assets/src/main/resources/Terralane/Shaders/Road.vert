#define CAMERA_RELATIVE
#import "Terralane/Shaders/VertexTransform.glsllib"

uniform mat3 g_WorldNormalMatrix;

in vec3 inNormal;
in vec4 inTexCoord2;

// Metres east and south of the mesh's origin.
out vec2 meshPos;
// The road coordinates of org.terralane.road.internal.TriangleMesh; Road.frag lists them.
out vec4 roadCoords;
out vec3 normal;

void main() {
    transformVertex();
    meshPos = inPosition.xz;
    roadCoords = inTexCoord2;
    normal = g_WorldNormalMatrix * inNormal;
}
