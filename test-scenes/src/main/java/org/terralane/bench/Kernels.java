package org.terralane.bench;

import com.jme3.asset.AssetManager;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.scene.Node;
import com.jme3.scene.Spatial;
import com.jme3.terrain.noise.filter.HydraulicErodeFilter;
import java.lang.management.ManagementFactory;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.logging.LogManager;
import org.jtransforms.fft.FloatFFT_2D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.terralane.automaton.Automaton;
import org.terralane.automaton.Cells;
import org.terralane.automaton.Rule;
import org.terralane.grid.HeightField;
import org.terralane.grid.Land;
import org.terralane.height.BlendSource;
import org.terralane.height.Domain;
import org.terralane.height.Erosion;
import org.terralane.height.FourierSource;
import org.terralane.height.NoiseSource;
import org.terralane.height.Spline;
import org.terralane.render.internal.WorldView;
import org.terralane.work.Job;
import org.terralane.work.Workers;
import org.terralane.world.ContourSource;
import org.terralane.world.World;
import org.terralane.world.WorldBuilder;
import org.terralane.world.WorldSpec;

/** The work that JMH times, each benchmark in a forked JVM. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-Xms2g", "-Xmx2g", "-XX:+AlwaysPreTouch"})
public class Kernels {
  static final int GENERATIONS = 1000;
  static final int EROSION_SIZE = 513;
  private static final int SIZE = 2049;
  private static final double EXTENT = 2048;

  static {
    LogManager.getLogManager().reset();
  }

  private final Workers workers = new Workers();
  private final Job job = workers.newJob();
  private final AssetManager assets = new DesktopAssetManager(true);
  private final WorldBuilder cachingBuilder = new WorldBuilder();
  private final WorldSpec blend = WorldSpec.preset("foothills");
  private final Cells soup = soup();
  private final FloatFFT_2D transform = new FloatFFT_2D(SIZE - 1, SIZE - 1);
  private final float[] square = Arrays.copyOf(perlin().toArray(), (SIZE - 1) * (SIZE - 1));
  private final Land hills =
      new Land(
          NoiseSource.DEFAULT.generate(new Domain(EROSION_SIZE, EXTENT, 1), job).mappedTo(0, 180),
          EXTENT);
  private int moves;

  /** Frees the last terrain's buffers, which only a collection does, before the next is timed. */
  @State(Scope.Benchmark)
  public static class CollectedHeap {
    /** Collects the garbage. */
    @Setup(Level.Invocation)
    public void collect() {
      ManagementFactory.getMemoryMXBean().gc();
    }
  }

  static Cells soup() {
    return Cells.random(SIZE - 1, SIZE - 1, 0.5, 1);
  }

  /** Eight octaves of Perlin noise. */
  @Benchmark
  public final HeightField perlin() {
    return NoiseSource.DEFAULT.generate(new Domain(SIZE, EXTENT, 1), job);
  }

  /** The engine's eight octaves. */
  @Benchmark
  public float[] fractalSum() {
    return JmeBaseline.fractalSum(SIZE);
  }

  /** Fourier terrain. */
  @Benchmark
  public HeightField fourier() {
    return FourierSource.DEFAULT.generate(new Domain(SIZE, EXTENT, 1), job);
  }

  /** A bare FFT, forward and inverse. */
  @Benchmark
  public float[] transformPair() {
    transform.realForward(square);
    transform.realInverse(square, true);
    return square;
  }

  /** Amoeba on a torus. */
  @Benchmark
  public Cells amoeba() {
    return new Automaton(Rule.AMOEBA).evolve(soup, GENERATIONS, job);
  }

  /** A mountain by the improved method. */
  @Warmup(iterations = 10, time = 1)
  @Benchmark
  public HeightField mountain() {
    return ContourSource.DEFAULT.generate(new Domain(1025, EXTENT, 1), job);
  }

  /**
   * All that a state's workers do for a default scene, with cover and plants, and then the
   * attaching.
   */
  @Warmup(iterations = 10, time = 1)
  @Measurement(iterations = 11, time = 1)
  @Benchmark
  public Node world(CollectedHeap heap) {
    World world = new WorldBuilder().build(WorldSpec.builder().size(SIZE).build(), job);
    return attached(new WorldView(world, assets, job).ground());
  }

  /** The engine's noise in the engine's terrain, with no material. */
  @Warmup(iterations = 10, time = 1)
  @Measurement(iterations = 11, time = 1)
  @Benchmark
  public Node jmeTerrain(CollectedHeap heap) {
    return attached(JmeBaseline.terrain(SIZE));
  }

  /** The heights of a blend whose spline has moved. */
  @Benchmark
  public Land splineMoved() {
    return cachingBuilder.landform(withMovedSpline(), job).land();
  }

  /** The same with an empty stage cache. */
  @Benchmark
  public Land splineRebuilt() {
    return new WorldBuilder().landform(withMovedSpline(), job).land();
  }

  /** The default hydraulic erosion. */
  @Benchmark
  public Land hydraulicErosion() {
    return new Erosion(Erosion.Hydraulic.DEFAULT, null)
        .apply(hills, new Domain(EROSION_SIZE, EXTENT, 1), job)
        .land();
  }

  /** One step of the engine's hydraulic erosion. */
  @Benchmark
  public FloatBuffer jmeHydraulicErosion() {
    HydraulicErodeFilter filter = new HydraulicErodeFilter();
    filter.setKr(0.01f);
    filter.setKs(0.01f);
    filter.setKe(0.5f);
    filter.setKc(0.01f);
    return filter.filter(0, 0, 0, FloatBuffer.wrap(hills.heights().toArray()), EROSION_SIZE);
  }

  private WorldSpec withMovedSpline() {
    Spline spline = Spline.through(0, 0.03, 0.35, 0.2 + 0.1 * (moves++ % 2), 0.8, 0.9);
    return blend.toBuilder()
        .source(((BlendSource) blend.terrain().source()).withSpline(spline))
        .build();
  }

  private static Node attached(Spatial terrain) {
    Node root = new Node();
    root.attachChild(terrain);
    root.updateGeometricState();
    return root;
  }
}
