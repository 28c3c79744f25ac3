#import "Terralane/Shaders/VertexTransform.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"

uniform float m_Extent;

// TerrainQuad's coordinates: 0..1 from west to east, and from south to north.
in vec2 inTexCoord;

// Metres in the terrain's local space from its north-west corner, so textures move with it.
out vec3 terrainPos;
out vec3 hazeTransmittance;
out vec3 hazeInScatter;

#ifdef VERGE
in vec3 inNormal;
in vec4 inTexCoord2;
out vec3 meshNormal;
// Metres beyond the pavement's edge.
out float edgeDistance;
#endif

void main() {
    transformVertex();
    terrainPos = vec3(inTexCoord.x * m_Extent, inPosition.y, (1.0 - inTexCoord.y) * m_Extent);
    Haze haze = hazeAt(fromCamera.xyz);
    hazeTransmittance = haze.transmittance;
    hazeInScatter = haze.inScatter;
#ifdef VERGE
    edgeDistance = inTexCoord2.w;
    meshNormal = inNormal;
#endif
}
