package dev.interbin.cli;

import dev.interbin.audio.device.SoundSystem;
import dev.interbin.audio.device.Timeout;
import dev.interbin.formats.FileKind;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;

/** Lists the inputs. */
@Command(description = "List the input devices, one name a line.")
final class DevicesCommand extends Subcommand {

    private final SoundSystem sound;

    DevicesCommand(SoundSystem sound) {
        this.sound = sound;
    }

    @Override
    boolean run(Terminal terminal) throws IOException {
        List<String> names = Timeout.inputs(sound);
        if (names.isEmpty()) {
            terminal.say("no input device found; connect one, and check the system's sound settings");
        }
        terminal.output(null, FileKind.CSV, List.of()).write(out -> {
            for (String name : names) {
                out.write(
                        (name + System.lineSeparator()).getBytes(Terminal.charsetOf("stdout", System.getProperties())));
            }
        });
        return true;
    }
}
