package dev.interbin.audio.file;

import dev.interbin.audio.PcmDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.bytedeco.ffmpeg.avutil.AVFrame;
import org.bytedeco.ffmpeg.global.avutil;

/** The samples that one packet decoded to. */
final class Block {

    double[][] samples = {};
    int count;
    int rateHz;
    long timestamp;

    /** Whether something that would not decode came just before it. */
    boolean followsDamage;

    void load(AVFrame frame) {
        int channels = frame.ch_layout().nb_channels();
        count = frame.nb_samples();
        rateHz = frame.sample_rate();
        timestamp = frame.best_effort_timestamp();
        if (samples.length != channels || samples[0].length < count) {
            samples = new double[channels][count];
        }
        int format = frame.format();
        int type = avutil.av_get_packed_sample_fmt(format);
        int width = avutil.av_get_bytes_per_sample(format);
        boolean planar = type != format;
        int stride = planar ? width : width * channels;
        for (int channel = 0; channel < channels; channel++) {
            ByteBuffer bytes = frame.extended_data(planar ? channel : 0)
                    .capacity((long) count * stride)
                    .asByteBuffer()
                    .order(ByteOrder.nativeOrder());
            convert(bytes, type, planar ? 0 : channel * width, stride, samples[channel]);
        }
    }

    private void convert(ByteBuffer bytes, int type, int first, int stride, double[] into) {
        for (int n = 0, at = first; n < count; n++, at += stride) {
            double value =
                    switch (type) {
                        case avutil.AV_SAMPLE_FMT_U8 -> ((bytes.get(at) & 0xFF) - 128) * 0x1p-7;
                        case avutil.AV_SAMPLE_FMT_S16 -> bytes.getShort(at) * 0x1p-15;
                        case avutil.AV_SAMPLE_FMT_S32 -> bytes.getInt(at) * 0x1p-31;
                        case avutil.AV_SAMPLE_FMT_S64 -> bytes.getLong(at) * 0x1p-63;
                        case avutil.AV_SAMPLE_FMT_FLT -> bytes.getFloat(at);
                        default -> bytes.getDouble(at);
                    };
            into[n] = PcmDecoder.soundOrNaN(value);
        }
    }

    boolean hasTimestamp() {
        return timestamp != avutil.AV_NOPTS_VALUE;
    }
}
