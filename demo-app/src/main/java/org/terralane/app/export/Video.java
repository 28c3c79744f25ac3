package org.terralane.app.export;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;
import org.terralane.dataset.Dataset;
import org.terralane.format.internal.io.AtomicFile;
import org.terralane.grid.Pixels;
import org.terralane.grid.Range;
import org.terralane.grid.internal.math.ScalarMath;

/**
 * The pictures as H.264 in an MP4, at the frame rate of their timestamps. It is for people to
 * watch: the encoding is lossy.
 */
public final class Video {
  /** Ticks in a second. */
  private static final int TIMESCALE = 90_000;

  /** The least and the most seconds that a frame is shown. */
  private static final Range FRAME_DURATION = new Range(1 / 240.0, 0.5);

  private static final int KEY_INTERVAL = 25;

  /**
   * H.264's quantization parameters (QP); lower is finer. jcodec predicts within a key frame from
   * deblocked pixels, where decoders do not, and its colors drift. Below 16 nothing is deblocked.
   */
  private static final int KEY_QUANTIZER = 15;

  private static final int QUANTIZER = 24;

  private Video() {}

  /** Constant-QP rate control: even quality, whatever the file's size. */
  private static final class ConstantQp implements RateControl {
    @Override
    public int startPicture(Size size, int maxSize, SliceType type) {
      return type == SliceType.I ? KEY_QUANTIZER : QUANTIZER;
    }

    @Override
    public int initialQpDelta() {
      return 0;
    }

    @Override
    public int accept(int bits) {
      return 0;
    }
  }

  /** Writes the file, and returns it. An odd last row or column is left out. */
  public static Path write(Export export, Path file) {
    Dataset dataset = export.dataset();
    List<Integer> frames = export.frames();
    double seconds =
        (dataset.info(frames.get(frames.size() - 1)).time() - dataset.info(frames.get(0)).time())
            / Math.max(1, frames.size() - 1);
    int ticks =
        (int)
            Math.round(
                TIMESCALE * ScalarMath.clamp(seconds, FRAME_DURATION.low(), FRAME_DURATION.high()));
    Size size = new Size(dataset.width() & ~1, dataset.height() & ~1);
    H264Encoder encoder = new H264Encoder(new ConstantQp());
    encoder.setKeyInterval(KEY_INTERVAL);
    AtomicFile.write(
        file,
        temporary -> {
          try (SeekableByteChannel out = NIOUtils.writableChannel(temporary.toFile())) {
            MP4Muxer muxer = MP4Muxer.createMP4MuxerToChannel(out);
            MuxerTrack track =
                muxer.addVideoTrack(
                    Codec.H264,
                    VideoCodecMeta.createSimpleVideoCodecMeta(size, ColorSpace.YUV420J));
            ByteBuffer scratch =
                ByteBuffer.allocate(6 * (size.getWidth() + 16) * (size.getHeight() + 16));
            for (int i = 0; i < frames.size(); i++) {
              VideoEncoder.EncodedFrame coded =
                  encoder.encodeFrame(
                      toYuv420(dataset.picture(frames.get(i)), size), scratch.clear());
              track.addFrame(
                  Packet.createPacket(
                      coded.getData(),
                      (long) i * ticks,
                      TIMESCALE,
                      ticks,
                      i,
                      coded.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER,
                      null));
              export.frameDone().run();
            }
            muxer.finish();
          }
        });
    return file;
  }

  /**
   * Converts to YCbCr 4:2:0. Players take a stream that does not say otherwise to be BT.601 of
   * limited range, which jcodec's own conversion is not.
   */
  private static Picture toYuv420(Pixels rgb, Size size) {
    Picture planes = Picture.create(size.getWidth(), size.getHeight(), ColorSpace.YUV420J);
    for (int y = 0; y < size.getHeight(); y += 2) {
      for (int x = 0; x < size.getWidth(); x += 2) {
        double cb = 0;
        double cr = 0;
        for (int corner = 0; corner < 4; corner++) {
          int column = x + corner % 2;
          int row = y + corner / 2;
          double luma =
              0.299 * rgb.get(column, row, 0)
                  + 0.587 * rgb.get(column, row, 1)
                  + 0.114 * rgb.get(column, row, 2);
          // jcodec's samples are signed.
          planes.getPlaneData(0)[row * size.getWidth() + column] =
              (byte) Math.round(16 + luma * 219 / 255 - 128);
          cb += (rgb.get(column, row, 2) - luma) / 1.772;
          cr += (rgb.get(column, row, 0) - luma) / 1.402;
        }
        int at = y / 2 * (size.getWidth() / 2) + x / 2;
        planes.getPlaneData(1)[at] = (byte) Math.round(cb / 4 * 224 / 255);
        planes.getPlaneData(2)[at] = (byte) Math.round(cr / 4 * 224 / 255);
      }
    }
    return planes;
  }
}
