package dev.interbin.formats.table;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import dev.interbin.analysis.Sink;
import dev.interbin.analysis.table.CellWriter;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.formats.csv.CsvStyle;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/**
 * Streams a table as one JSON object: the versions, the settings, the rows and the notices. Each row is an object on
 * its own line, with the same digits as in CSV. An empty cell is null.
 */
final class JsonTableWriter implements TableWriter {
    /** Raise this when a reader of the earlier layout would misread the new one. */
    private static final int FORMAT_VERSION = 1;

    private final JsonGenerator json;
    private final CsvBuffer digits = new CsvBuffer(CsvStyle.COMMA);
    private Map<String, Object> settings = Map.of();
    private boolean begun;

    JsonTableWriter(OutputStream out) throws IOException {
        this.json = new JsonFactory().createGenerator(out).setPrettyPrinter(new LinePerElement());
    }

    @Override
    public <R> Sink<R> sink(Table<R> table, Map<String, Object> used) {
        settings = settings.isEmpty() ? used : settings;
        Cell cell = new Cell();
        return rows -> {
            begin();
            for (R row : rows) {
                json.writeStartObject();
                for (Column<R> column : table.columns()) {
                    column.cell().accept(row, cell);
                    cell.writeAs(column.name());
                }
                json.writeEndObject();
            }
            json.flush();
        };
    }

    private void begin() throws IOException {
        if (begun) {
            return;
        }
        begun = true;
        json.writeStartObject();
        json.writeStringField("version", JsonTableWriter.class.getPackage().getImplementationVersion());
        json.writeNumberField("format_version", FORMAT_VERSION);
        json.writeObjectFieldStart("settings");
        for (Map.Entry<String, Object> setting : settings.entrySet()) {
            // JSON has no infinity; an open end of a range is null.
            json.writeObjectField(
                    setting.getKey(),
                    setting.getValue() instanceof Double number && number.isInfinite() ? null : setting.getValue());
        }
        json.writeEndObject();
        json.writeArrayFieldStart("rows");
    }

    @Override
    public void finish(List<String> notices) throws IOException {
        begin();
        json.writeEndArray();
        json.writeArrayFieldStart("notices");
        for (String notice : notices) {
            json.writeString(notice);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }

    /** Captures the value that a column writes, so that it can be output with its field name. */
    private final class Cell implements CellWriter {
        private String value = "";
        private boolean isNumber;

        @Override
        public void fixed(double number, int decimals) {
            digits.fixed(number, decimals);
            takeNumber();
        }

        @Override
        public void significant(double number, int count) {
            digits.significant(number, count);
            takeNumber();
        }

        private void takeNumber() {
            byte[] withSeparator = digits.take();
            value = new String(withSeparator, 0, withSeparator.length - 1, StandardCharsets.US_ASCII);
            isNumber = true;
        }

        @Override
        public void text(String text) {
            value = text;
            isNumber = false;
        }

        @Override
        public void fileName(String name) {
            text(name);
        }

        @Override
        public void userText(String text) {
            text(text);
        }

        void writeAs(String name) throws IOException {
            json.writeFieldName(name);
            if (value.isEmpty()) {
                json.writeNull();
            } else if (isNumber) {
                json.writeNumber(value);
            } else {
                json.writeString(value);
            }
        }
    }

    /** Begins a line for each element of an array. */
    private static final class LinePerElement extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1;

        @Override
        public void beforeArrayValues(JsonGenerator json) throws IOException {
            json.writeRaw('\n');
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
            json.writeRaw(",\n");
        }
    }
}
