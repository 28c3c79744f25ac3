package org.terralane.scenes;

import static org.assertj.core.api.Assertions.assertThat;

import com.jme3.anim.Armature;
import com.jme3.anim.Joint;
import com.jme3.anim.SkinningControl;
import com.jme3.material.Material;
import com.jme3.material.RenderState;
import com.jme3.math.Vector3f;
import com.jme3.renderer.queue.RenderQueue;
import com.jme3.scene.BatchNode;
import com.jme3.scene.Geometry;
import com.jme3.scene.Mesh;
import com.jme3.scene.Node;
import com.jme3.scene.VertexBuffer;
import com.jme3.scene.instancing.InstancedNode;
import com.jme3.texture.Image;
import com.jme3.texture.Texture;
import com.jme3.texture.Texture2D;
import com.jme3.texture.image.ColorSpace;
import com.jme3.util.BufferUtils;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.terralane.render.SurfaceClass;
import org.terralane.sensor.Frame;
import org.terralane.sensor.InstanceMask;

/** A sensor on the engine's own materials. */
@DisabledOnOs(
    value = OS.MAC,
    disabledReason = "a window needs the first thread, which the test runner has")
class SensorMaterialsTest extends SensorTestBase {
  /** The background is black and all else is lit, so the picture tells the outline by itself. */
  private static void assertLabelledAsDrawn(Frame frame) {
    assertThat(
            IntStream.range(0, frame.depth().length)
                .filter(
                    i ->
                        (frame.picture().data()[3 * i] != 0) != (frame.labels().data()[i] != 0)
                            || (frame.depth()[i] > 0) != (frame.labels().data()[i] != 0)))
        .size()
        .isZero();
  }

  /** White, and clear in two of its quarters. */
  private static Texture2D checkered() {
    byte on = (byte) 255;
    Texture2D texture =
        new Texture2D(
            new Image(
                Image.Format.RGBA8,
                2,
                2,
                BufferUtils.createByteBuffer(
                    on, on, on, on, on, on, on, (byte) 0, on, on, on, (byte) 0, on, on, on, on),
                ColorSpace.sRGB));
    texture.setMagFilter(Texture.MagFilter.Nearest);
    return texture;
  }

  @ParameterizedTest
  @CsvSource({
    "Light/Lighting,DiffuseMap,false",
    "Light/PBRLighting,BaseColorMap,false",
    "Misc/Unshaded,ColorMap,false",
    "Light/Lighting,DiffuseMap,true"
  })
  void whatShowsThroughACutOutIsLabelledAndWhatItHidesIsNot(
      String definition, String map, boolean blended) throws Exception {
    Geometry sign = square(material(definition), SIGN, 0, 0, 6);
    sign.getMaterial().setTexture(map, checkered());
    if (blended) {
      sign.getMaterial().getAdditionalRenderState().setBlendMode(RenderState.BlendMode.Alpha);
      sign.setQueueBucket(RenderQueue.Bucket.Transparent);
    } else {
      sign.getMaterial().setFloat("AlphaDiscardThreshold", 0.5f);
    }
    Geometry hidden = square(material(definition), null, 1, -1, 12);
    hidden.scale(0.5f);
    Frame frame = capture(CAMERA, sign, square(material(definition), CRATE, 0, -1, 9), hidden);
    assertLabelledAsDrawn(frame);
    assertThat(
            List.of(
                labelAt(frame, 0.5, -0.5, 6),
                labelAt(frame, -0.5, -0.5, 6),
                labelAt(frame, 0.5, 0.5, 6),
                labelAt(frame, -0.5, 0.5, 6)))
        .containsExactly(41, 40, 0, 41);
    assertThat(frame.instances().instances())
        .extracting(InstanceMask.Instance::label)
        .containsExactlyInAnyOrder(40, 41);
    assertThat(frame.classes()).contains(CRATE, SIGN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Modern", "Legacy"})
  void aGamesOwnShaderIsLabelledWhereItDoesNotDiscard(String technique) throws Exception {
    Material stripes = new Material(app.getAssetManager(), "Materials/Stripes.j3md");
    game.run(() -> stripes.selectTechnique(technique, app.getRenderManager()));
    Frame frame = capture(CAMERA, square(stripes, SIGN, 0, 0, 4));
    assertLabelledAsDrawn(frame);
    assertThat(List.of(frame.labels().get(161, 120, 0), frame.labels().get(165, 120, 0)))
        .containsExactly(0, 41);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theMembersOfAnInstancedOrBatchedNodeKeepTheirOwnLabels(boolean instanced) throws Exception {
    Material shared = material("Light/Lighting");
    shared.setBoolean("UseInstancing", instanced);
    Node group = instanced ? new InstancedNode("group") : new BatchNode("group");
    Geometry model = square(shared, null, 0, 0, 0);
    // The first is out of sight, so the engine would leave it out of the instances.
    Map.of(-90, SIGN, -3, CRATE, 0, SIGN, 3, CRATE)
        .forEach(
            (x, label) -> {
              Geometry member = new Geometry("at " + x, model.getMesh(), shared);
              label.putOn(member.move(x, 0, 10));
              group.attachChildAt(member, x == -90 ? 0 : group.getQuantity());
            });
    group.attachChild(new Geometry("plain", model.getMesh(), shared).move(0, 3, 10));
    (group instanceof InstancedNode node
            ? (Runnable) node::instance
            : (Runnable) ((BatchNode) group)::batch)
        .run();
    Frame frame = capture(CAMERA, group);
    assertLabelledAsDrawn(frame);
    assertThat(
            List.of(
                labelAt(frame, -3, 0, 10),
                labelAt(frame, 0, 0, 10),
                labelAt(frame, 3, 0, 10),
                labelAt(frame, 0, 3, 10)))
        .containsExactly(40, 41, 40, SurfaceClass.OTHER.id());
    assertThat(frame.instances().instances())
        .extracting(instance -> instance.thing().name())
        .containsExactlyInAnyOrder("at -3", "at 0", "at 3", "plain");
  }

  @ParameterizedTest
  @CsvSource({"Light/Lighting,true", "Light/PBRLighting,true", "Light/Lighting,false"})
  void aSkinnedMeshIsLabelledWhereItsBonesPutIt(String definition, boolean hardware)
      throws Exception {
    Geometry skin = square(material(definition), null, 0, 0, 0);
    Mesh mesh = skin.getMesh();
    mesh.setBuffer(VertexBuffer.Type.BoneIndex, 4, new byte[16]);
    mesh.setBuffer(
        VertexBuffer.Type.BoneWeight,
        4,
        new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0});
    for (VertexBuffer.Type type :
        List.of(VertexBuffer.Type.HWBoneIndex, VertexBuffer.Type.HWBoneWeight)) {
      VertexBuffer empty = new VertexBuffer(type);
      empty.setUsage(VertexBuffer.Usage.CpuOnly);
      mesh.setBuffer(empty);
    }
    mesh.setMaxNumWeights(1);
    mesh.generateBindPose();
    mesh.prepareForAnim(true);
    Joint joint = new Joint("joint");
    Armature armature = new Armature(new Joint[] {joint});
    armature.saveBindPose();
    joint.setLocalTranslation(new Vector3f(2.5f, 0, 0));
    SkinningControl skinning = new SkinningControl(armature);
    skinning.setHardwareSkinningPreferred(hardware);
    Node figure = new Node("figure");
    figure.attachChild(skin);
    figure.addControl(skinning);
    SIGN.putOn(figure.move(0, 0, 9));
    Frame frame = capture(CAMERA, figure);
    assertLabelledAsDrawn(frame);
    assertThat(List.of(labelAt(frame, 0, 0, 9), labelAt(frame, 2.5, 0, 9))).containsExactly(0, 41);
    assertThat(skinning.isHardwareSkinningUsed()).isEqualTo(hardware);
  }
}
