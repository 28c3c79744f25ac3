#define CAMERA_RELATIVE
#import "Terralane/Shaders/VertexTransform.glsllib"

uniform mat3 g_WorldNormalMatrix;

// As org.terralane.prop.internal.PropMesh lays them out. inTexCoord2 holds the emission, the
// retroreflection and the index of the instance.
in vec3 inNormal;
in vec4 inColor;
in vec3 inTexCoord2;

out vec3 normal;
out vec3 modelPos;
flat out vec4 albedoAndGloss;
flat out vec3 emissionRetroInstance;

void main() {
    transformVertex();
    normal = g_WorldNormalMatrix * inNormal;
    modelPos = inPosition;
    albedoAndGloss = inColor;
    emissionRetroInstance = inTexCoord2;
}
