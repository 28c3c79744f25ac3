#import "Common/ShaderLib/Instancing.glsllib"

// The pass in which the engine's SSAO and cartoon filters collect normals.

in vec3 inPosition;

out vec3 inView;

#ifdef INSTANCING
in vec2 inTexCoord;
out vec2 texCoord;
#endif

void main() {
    inView = TransformWorldView(vec4(inPosition, 1.0)).xyz;
    gl_Position = TransformWorldViewProjection(vec4(inPosition, 1.0));
#ifdef INSTANCING
    texCoord = inTexCoord;
#endif
}
