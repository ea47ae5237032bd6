package dev.interbin.audio.coded;

import dev.interbin.audio.PcmDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;
import org.jspecify.annotations.Nullable;

/** The decoded samples of one {@link Segment}. */
final class DecodedSegment {
    final double[][] samples;
    int count;

    /** The format of any samples that were dropped because their rate or channel count is not the recording's. */
    Decoder.@Nullable Format mismatchedFormat;

    private final Decoder.Format format;

    DecodedSegment(Decoder.Format format) {
        this.format = format;
        this.samples = new double[format.channels()][0];
    }

    void clear() {
        count = 0;
        mismatchedFormat = null;
    }

    void append(AVFrame frame, Decoder.Format given) {
        if (!given.equals(format)) {
            mismatchedFormat = given;
            return;
        }
        int more = frame.nb_samples();
        reserve(more);
        int layout = frame.format();
        int type = avutil.av_get_packed_sample_fmt(layout);
        int width = avutil.av_get_bytes_per_sample(layout);
        boolean planar = type != layout;
        int stride = planar ? width : width * samples.length;
        for (int channel = 0; channel < samples.length; channel++) {
            ByteBuffer bytes = frame.extended_data(planar ? channel : 0)
                    .capacity((long) more * stride)
                    .asByteBuffer()
                    .order(ByteOrder.nativeOrder());
            convert(bytes, type, planar ? 0 : channel * width, stride, samples[channel], more);
        }
        count += more;
    }

    private void reserve(int more) {
        if (samples[0].length < count + more) {
            Arrays.setAll(samples, channel -> Arrays.copyOf(samples[channel], count + more + count / 2));
        }
    }

    private void convert(ByteBuffer bytes, int type, int first, int stride, double[] into, int more) {
        for (int n = 0, at = first; n < more; n++, at += stride) {
            double value =
                    switch (type) {
                        case avutil.AV_SAMPLE_FMT_U8 -> ((bytes.get(at) & 0xFF) - 128) * 0x1p-7;
                        case avutil.AV_SAMPLE_FMT_S16 -> bytes.getShort(at) * 0x1p-15;
                        case avutil.AV_SAMPLE_FMT_S32 -> bytes.getInt(at) * 0x1p-31;
                        case avutil.AV_SAMPLE_FMT_S64 -> bytes.getLong(at) * 0x1p-63;
                        case avutil.AV_SAMPLE_FMT_FLT -> bytes.getFloat(at);
                        default -> bytes.getDouble(at);
                    };
            into[count + n] = PcmDecoder.soundOrNaN(value);
        }
    }

    /** Moves samples from the start of the next segment to the end of this one. */
    void takeFrom(DecodedSegment next, int wanted) {
        int moved = Math.min(wanted, next.count);
        reserve(moved);
        next.count -= moved;
        for (int channel = 0; channel < samples.length; channel++) {
            System.arraycopy(next.samples[channel], 0, samples[channel], count, moved);
            System.arraycopy(next.samples[channel], moved, next.samples[channel], 0, next.count);
        }
        count += moved;
    }
}
