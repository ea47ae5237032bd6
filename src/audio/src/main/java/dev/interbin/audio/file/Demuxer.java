package dev.interbin.audio.file;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.bytedeco.ffmpeg.avcodec.AVCodec;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avformat.AVFormatContext;
import org.bytedeco.ffmpeg.avformat.AVIOContext;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avformat.Read_packet_Pointer_BytePointer_int;
import org.bytedeco.ffmpeg.avformat.Seek_Pointer_long_int;
import org.bytedeco.ffmpeg.avutil.AVDictionary;
import org.bytedeco.ffmpeg.global.avcodec;
import org.bytedeco.ffmpeg.global.avformat;
import org.bytedeco.ffmpeg.global.avutil;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Takes the packets of a file's sound track out of their container. FFmpeg gets the bytes through callbacks and is
 * allowed no protocol and no playlist format, so it can reach no other file and no network.
 */
final class Demuxer implements AutoCloseable {
    private static final String CONTAINERS = "aac,ac3,aiff,amr,ape,asf,au,avi,caf,dsf,dts,eac3,flac,flv,ircam,loas,"
            + "matroska,mov,mp3,mpc,mpc8,mpeg,mpegts,mxf,nistsphere,ogg,tak,truehd,tta,voc,w64,wav,wv";

    /** FFmpeg gives a lower score to what only happens to contain a sync word. */
    private static final int LEAST_PROBE_SCORE = 5;

    private static final int MOST_ERRORS = 1000;
    private static final int BUFFER_BYTES = 1 << 15;
    private static final long LARGEST_ALLOCATION = 1 << 27;
    private static final Map<Long, Demuxer> OPEN = new ConcurrentHashMap<>();

    static {
        avutil.av_log_set_level(avutil.AV_LOG_QUIET);
        avutil.av_max_alloc(LARGEST_ALLOCATION);
    }

    // JavaCPP has room for only a few callbacks, so one pair serves all files and finds each by its handle.
    private static final Read_packet_Pointer_BytePointer_int READ = new Read_packet_Pointer_BytePointer_int() {
        @Override
        public int call(Pointer handle, BytePointer into, int count) {
            return Objects.requireNonNull(OPEN.get(handle.address())).supply(into, count);
        }
    };
    private static final Seek_Pointer_long_int SEEK = new Seek_Pointer_long_int() {
        @Override
        public long call(Pointer handle, long offset, int whence) {
            return Objects.requireNonNull(OPEN.get(handle.address())).move(offset, whence);
        }
    };

    private final Container source;
    private final byte[] bytes = new byte[BUFFER_BYTES];
    private final AVPacket packet = avcodec.av_packet_alloc();
    private final AVFormatContext context = avformat.avformat_alloc_context();
    private final AVIOContext io;
    private final int track;
    private long position;
    private int errors;
    private @Nullable IOException failure;

    Demuxer(Container source) throws IOException {
        this.source = source;
        OPEN.put(packet.address(), this);
        io = avformat.avio_alloc_context(
                new BytePointer(avutil.av_malloc(BUFFER_BYTES)), BUFFER_BYTES, 0, packet, READ, null, SEEK);
        context.pb(io);
        try {
            track = open();
        } catch (IOException e) {
            close();
            throw e;
        }
    }

    private int open() throws IOException {
        AVDictionary options = new AVDictionary(null);
        avutil.av_dict_set(options, "format_whitelist", CONTAINERS, 0);
        avutil.av_dict_set(options, "protocol_whitelist", "none", 0);
        avutil.av_dict_set(options, "ignore_length", source.understatesLength() ? "1" : "0", 0);
        int result = avformat.avformat_open_input(context, "", null, options);
        avutil.av_dict_free(options);
        checkReads();
        if (result < 0 || context.probe_score() < LEAST_PROBE_SCORE) {
            throw source.file().problem(source.whyUnreadable());
        }
        avformat.avformat_find_stream_info(context, (AVDictionary) null);
        int best = avformat.av_find_best_stream(context, avutil.AVMEDIA_TYPE_AUDIO, -1, -1, (AVCodec) null, 0);
        if (best < 0) {
            throw source.file().problem("the file holds no readable sound track");
        }
        for (int i = 0; i < context.nb_streams(); i++) {
            context.streams(i).discard(i == best ? avcodec.AVDISCARD_DEFAULT : avcodec.AVDISCARD_ALL);
        }
        return best;
    }

    private int supply(BytePointer into, int count) {
        try {
            int got = source.file().read(source.start() + position, bytes, Math.min(count, bytes.length));
            into.put(bytes, 0, got);
            position += got;
            return got > 0 ? got : avutil.AVERROR_EOF;
        } catch (IOException e) {
            failure = e;
            return avutil.AVERROR_EOF;
        }
    }

    private long move(long offset, int whence) {
        long size = source.file().size() - source.start();
        if ((whence & avformat.AVSEEK_SIZE) != 0) {
            return size;
        }
        position = offset
                + switch (whence & 3) {
                    case 1 -> position;
                    case 2 -> size;
                    default -> 0;
                };
        return position;
    }

    private void checkReads() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    AVStream stream() {
        return context.streams(track);
    }

    /** Returns the length that the file claims, or 0. */
    double seconds() {
        long ticks = stream().duration();
        return ticks > 0 ? ticks * avutil.av_q2d(stream().time_base()) : Math.max(0, context.duration() * 1e-6);
    }

    /** Tells whether that length is the sound track's own and is written in the file, not guessed from its size. */
    boolean declaresLength() {
        return stream().duration() > 0 && context.duration_estimation_method() != avformat.AVFMT_DURATION_FROM_BITRATE;
    }

    /** Returns the track's next packet, which is valid until the next call, or null at the end. */
    @Nullable
    AVPacket next() throws IOException {
        while (true) {
            avcodec.av_packet_unref(packet);

            int result = avformat.av_read_frame(context, packet);
            checkReads();
            if (result >= 0 && packet.stream_index() == track && packet.size() > 0) {
                return packet;
            }
            // After damage, reading goes on, but not for ever.
            if (result == avutil.AVERROR_EOF || (result < 0 && ++errors > MOST_ERRORS)) {
                return null;
            }
        }
    }

    /** Moves to a packet at or before a timestamp, and tells whether that worked. */
    boolean seek(long timestamp) {
        errors = 0;
        return avformat.av_seek_frame(context, track, timestamp, avformat.AVSEEK_FLAG_BACKWARD) >= 0;
    }

    @Override
    public void close() {
        avformat.avformat_close_input(context);
        avutil.av_free(io.buffer());
        avformat.avio_context_free(io);
        OPEN.remove(packet.address());
        avcodec.av_packet_free(packet);
    }
}
