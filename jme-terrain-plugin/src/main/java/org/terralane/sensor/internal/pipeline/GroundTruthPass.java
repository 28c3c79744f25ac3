package org.terralane.sensor.internal.pipeline;

import com.jme3.asset.AssetManager;
import com.jme3.light.LightList;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.material.TechniqueDef;
import com.jme3.material.logic.TechniqueDefLogic;
import com.jme3.math.Vector2f;
import com.jme3.math.Vector4f;
import com.jme3.renderer.Caps;
import com.jme3.renderer.RenderManager;
import com.jme3.scene.Geometry;
import com.jme3.shader.DefineList;
import com.jme3.shader.Shader;
import com.jme3.shader.VarType;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Draws the ground truth of a game's geometries. It runs each one's own shaders, with a few lines
 * added that replace the color, so the silhouette is that of the image whatever the material does:
 * skinning, instancing, alpha testing or anything else.
 */
final class GroundTruthPass {
  private static final Pattern MAIN = Pattern.compile("\\bvoid\\s+main\\s*\\(");
  private static final Pattern COMMENT = Pattern.compile("//[^\\n]*|(?s:/\\*.*?\\*/)");
  private static final Pattern OUTPUT =
      Pattern.compile("(?:^|[;}\\n)])\\s*out\\s+(?:\\w+\\s+)?vec4\\s+(\\w+)\\s*(\\[[^;\\n]*)?;");

  /** The first GLSL version with {@code gl_InstanceID}. */
  private static final int INSTANCING_VERSION = 140;

  /**
   * Blends that cover what is behind them by their alpha. The others only tint it, or add light.
   */
  private static final Set<RenderState.BlendMode> COVERING =
      EnumSet.of(
          RenderState.BlendMode.Alpha,
          RenderState.BlendMode.AlphaSumA,
          RenderState.BlendMode.PremultAlpha,
          RenderState.BlendMode.Custom);

  private final Map<Shader, Shader> patchedShaders = new WeakHashMap<>();
  private final LightList noLights = new LightList(null);
  private final Vector4f intrinsics;

  GroundTruthPass(Vector4f intrinsics) {
    this.intrinsics = intrinsics;
  }

  /** Draws into the bound buffer. {@code firstId} is the id of the geometry's first instance. */
  void draw(Geometry geometry, int firstId, RenderManager renderManager) {
    Material material = geometry.getMaterial();
    if (material.getActiveTechnique() == null) {
      material.selectTechnique(TechniqueDef.DEFAULT_TECHNIQUE_NAME, renderManager);
    }
    TechniqueDef technique = material.getActiveTechnique().getDef();
    RenderState state =
        Objects.requireNonNullElse(technique.getRenderState(), RenderState.DEFAULT)
            .copyMergedTo(material.getAdditionalRenderState(), new RenderState());
    boolean blended = state.getBlendMode() != RenderState.BlendMode.Off;
    if (blended && !COVERING.contains(state.getBlendMode())) {
      return;
    }
    state.setBlendMode(RenderState.BlendMode.Off);
    TechniqueDefLogic logic = technique.getLogic();
    technique.setLogic(new PatchingLogic(logic, technique, new Vector2f(firstId, blended ? 1 : 0)));
    renderManager.setForcedRenderState(state);
    try {
      renderManager.renderGeometry(geometry, noLights);
    } finally {
      renderManager.setForcedRenderState(null);
      technique.setLogic(logic);
    }
  }

  void release() {
    patchedShaders.values().forEach(Shader::dispose);
  }

  /** Wraps a technique's logic during one draw, and substitutes the patched shader. */
  private final class PatchingLogic implements TechniqueDefLogic {
    private final TechniqueDefLogic logic;
    private final TechniqueDef technique;
    private final Vector2f idAndBlend;

    PatchingLogic(TechniqueDefLogic logic, TechniqueDef technique, Vector2f idAndBlend) {
      this.logic = logic;
      this.technique = technique;
      this.idAndBlend = idAndBlend;
    }

    @Override
    public Shader makeCurrent(
        AssetManager assets,
        RenderManager renderManager,
        EnumSet<Caps> caps,
        LightList lights,
        DefineList defines) {
      return patchedShaders.computeIfAbsent(
          logic.makeCurrent(assets, renderManager, caps, lights, defines),
          shader -> patch(shader, technique, assets));
    }

    @Override
    public void render(
        RenderManager renderManager,
        Shader shader,
        Geometry geometry,
        LightList lights,
        Material.BindUnits units) {
      shader.getUniform("m_TerralaneIntrinsics").setValue(VarType.Vector4, intrinsics);
      shader.getUniform("m_TerralaneIdAndBlend").setValue(VarType.Vector2, idAndBlend);
      logic.render(renderManager, shader, geometry, lights, units);
    }
  }

  private static Shader patch(Shader original, TechniqueDef technique, AssetManager assets) {
    // A stage between the two would not pass the instance's index on.
    boolean hasInstanceIds =
        original.getSources().size() == 2
            && original.getSources().stream()
                .allMatch(
                    source ->
                        Integer.parseInt(source.getLanguage().substring(4)) >= INSTANCING_VERSION);
    Shader shader = new Shader();
    for (Shader.ShaderSource source : original.getSources()) {
      String code = source.getSource();
      if (source.getType() == Shader.ShaderType.Fragment) {
        code =
            renameMain(code)
                + "\n#define TERRALANE_COLOR "
                + colorOutput(code)
                + (hasInstanceIds ? "\n#define TERRALANE_INSTANCES\n" : "\n")
                + assets.loadAsset("Terralane/Shaders/GroundTruth.frag");
      } else if (hasInstanceIds) {
        code = renameMain(code) + "\n" + assets.loadAsset("Terralane/Shaders/GroundTruth.vert");
      }
      shader.addSource(
          source.getType(), source.getName(), code, source.getDefines(), source.getLanguage());
    }
    technique.getWorldBindings().forEach(shader::addUniformBinding);
    return shader;
  }

  private static String renameMain(String code) {
    return MAIN.matcher(code).replaceAll("void terralaneMain(");
  }

  /** Returns the variable that a fragment shader writes its color to. */
  private static String colorOutput(String source) {
    String code = COMMENT.matcher(source).replaceAll(" ");
    Matcher output = OUTPUT.matcher(code);
    // The engine's own shaders declare an output in some versions only, under this alias.
    if (!code.contains("define gl_FragColor") && output.find()) {
      return output.group(1) + (output.group(2) == null ? "" : "[0]");
    }
    return code.contains("gl_FragColor") ? "gl_FragColor" : "gl_FragData[0]";
  }
}
