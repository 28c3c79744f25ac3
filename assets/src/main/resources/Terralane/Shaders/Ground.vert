#define CAMERA_RELATIVE
#import "Terralane/Shaders/VertexTransform.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"
#import "Terralane/Shaders/TileMorph.glsllib"

uniform float m_Extent;

// TerrainQuad's coordinates: 0..1 from west to east, and from south to north.
in vec2 inTexCoord;

// Metres in the terrain's local space from its north-west corner, or from that of a tile, so
// textures move with it.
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

#ifdef TILE
// The world's own metres in one unit of the game's.
flat out float inverseScale;
#endif
#ifdef GEOMORPH
// Metres up to the next coarser tile.
in float inTexCoord3;
#endif

void main() {
    vec3 position = inPosition;
#ifdef TILE
    inverseScale = 1.0 / length(g_WorldMatrix[1].xyz);
#endif
#ifdef GEOMORPH
    vec3 unmorphed = relativeToCamera(g_WorldMatrix[3].xyz, mat3(g_WorldMatrix) * position);
    position.y += inTexCoord3 * morphAt(length(unmorphed) * inverseScale);
#endif
    transformVertex(position);
    terrainPos = vec3(inTexCoord.x * m_Extent, position.y, (1.0 - inTexCoord.y) * m_Extent);
    Haze haze = hazeAt(fromCamera.xyz);
    hazeTransmittance = haze.transmittance;
    hazeInScatter = haze.inScatter;
#ifdef VERGE
    edgeDistance = inTexCoord2.w;
    meshNormal = inNormal;
#endif
}
