#import "Terralane/Shaders/Surface.glsllib"

uniform mat3 g_WorldNormalMatrix;

// As org.terralane.internal.prop.Model has them.
in vec3 inNormal;
in vec4 inColor;
in vec3 inTexCoord2;

out vec3 normal;
out vec3 local;
flat out vec4 albedoAndGloss;
flat out vec3 glowBeadsAndThing;

void main() {
    placeVertex();
    normal = g_WorldNormalMatrix * inNormal;
    local = inPosition;
    albedoAndGloss = inColor;
    glowBeadsAndThing = inTexCoord2;
}
