#import "Terralane/Shaders/FragmentOutput.glsllib"
#import "Terralane/Shaders/Lighting.glsllib"
#import "Terralane/Shaders/Tunnel.glsllib"

uniform sampler2D m_Mottle;
uniform float m_ClassId;
uniform float m_TunnelDepth;
uniform float m_FirstInstanceId;

in vec4 fromCamera;
in vec3 normal;
in vec3 modelPos;
flat in vec4 albedoAndGloss;
flat in vec3 emissionRetroInstance;

// The reflectance of lacquer at normal incidence.
const float FRESNEL_F0 = 0.05;
// The ground's color in reflections, as a fraction of the horizon's.
const vec3 GROUND_REFLECTION = vec3(0.1, 0.11, 0.06);
// Metres that the grime's noise spans, and how much a matte surface has of it.
const float GRIME_TILE = 7.0;
const float GRIME = 1.1;
// The strength of a sign's retroreflection of headlights.
const float RETROREFLECTION = 60.0;

void main() {
    vec3 unitNormal = normalize(normal);
    vec3 viewDir = normalize(fromCamera.xyz);
    float gloss = albedoAndGloss.a;
    vec4 noise = texture(m_Mottle, (modelPos.xz + 0.6 * modelPos.y) / GRIME_TILE) - 0.5;
    vec3 albedo = albedoAndGloss.rgb * (1.0 + GRIME * (1.0 - gloss) * noise.r);
    float daylight = daylightAt(m_TunnelDepth);
    vec4 color = diffuseLighting(albedo, unitNormal, daylight, fromCamera.xyz);
    color.rgb += lampLighting(albedo, m_TunnelDepth) * (0.7 + 0.3 * unitNormal.y);

    vec3 reflected = reflect(viewDir, unitNormal);
    // A ragged, dark line of trees is what makes a reflection look like one.
    float trees = 0.1 + 0.25 * (textureLod(m_Mottle, 0.5 * reflected.xz, 1.0).g - 0.5);
    vec3 environment = mix(GROUND_REFLECTION * HORIZON, clearSky(reflected, reflected.y),
        smoothstep(-0.1, 0.1, gloss * (reflected.y - trees)));
    vec3 specular = SUN_LIGHT * 60.0 * gloss * pow(max(dot(reflected, TOWARD_SUN), 0.0), mix(12.0, 260.0, gloss));
    float fresnel = FRESNEL_F0 + 0.75 * pow(1.0 - min(abs(dot(viewDir, unitNormal)), 1.0), 5.0);
    color = mix(color, daylight * vec4(1.6 * environment + specular, dot(specular, LUMA)), gloss * fresnel);
#if HAS_HEADLIGHTS
    HeadlightBeam beam = headlightBeamAt(fromCamera.xyz);
    float retroLobe = max(dot(unitNormal, beam.toLight), 0.0) * pow(max(-dot(viewDir, beam.toLight), 0.0), 90.0);
    color.rgb += albedo * (emissionRetroInstance.x
        + RETROREFLECTION * emissionRetroInstance.y * retroLobe * beam.irradiance);
#endif
    float instanceId = m_FirstInstanceId > 0.0 ? m_FirstInstanceId + emissionRetroInstance.z : 0.0;
    writeOutputs(applyOutdoorHaze(color, fromCamera.xyz, m_TunnelDepth), vec3(m_ClassId, 0.0, 0.0),
        fromCamera.w, instanceId);
}
