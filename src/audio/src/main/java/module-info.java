import org.jspecify.annotations.NullMarked;

/** Files, microphone and playback behind javax.sound. Internal to the application. */
@NullMarked
@SuppressWarnings("module") // the modules that it exports to are built after it
module dev.interbin.audio {
    requires static transitive org.jspecify;
    requires transitive dev.interbin.language;
    requires transitive java.desktop;
    requires org.bytedeco.ffmpeg;

    exports dev.interbin.audio to
            dev.interbin.synthesis,
            dev.interbin.analysis,
            dev.interbin.formats,
            dev.interbin.plot,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.audio.file to
            dev.interbin.analysis,
            dev.interbin.synthesis,
            dev.interbin.formats,
            dev.interbin.desktop,
            dev.interbin.cli;
    exports dev.interbin.audio.text to
            dev.interbin.formats;
    exports dev.interbin.audio.device to
            dev.interbin.desktop,
            dev.interbin.cli;

    uses javax.sound.sampled.spi.AudioFileReader;

    provides javax.sound.sampled.spi.AudioFileReader with
            dev.interbin.audio.file.FfmpegFileReader;
}
