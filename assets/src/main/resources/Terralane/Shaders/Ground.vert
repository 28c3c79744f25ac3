#import "Terralane/Shaders/Surface.glsllib"
#import "Terralane/Shaders/Daylight.glsllib"

uniform float m_Extent;

// TerrainQuad's coordinates: 0..1 from west to east, and from south to north.
in vec2 inTexCoord;

// Metres in the terrain's own axes from its north-west corner, so textures move with it.
out vec3 land;
out vec3 hazeKept;
out vec3 hazeAdded;

#ifdef VERGE
in vec4 inTexCoord2;
// Metres beyond the pavement's edge.
out float beyond;
#endif

void main() {
    placeVertex();
    land = vec3(inTexCoord.x * m_Extent, inPosition.y, (1.0 - inTexCoord.y) * m_Extent);
    Haze haze = hazeAt(fromCamera.xyz);
    hazeKept = haze.kept;
    hazeAdded = haze.added;
#ifdef VERGE
    beyond = inTexCoord2.w;
#endif
}
