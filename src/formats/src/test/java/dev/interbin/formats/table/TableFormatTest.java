package dev.interbin.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.interbin.analysis.table.Column;
import dev.interbin.analysis.table.Table;
import dev.interbin.analysis.table.TableRows;
import dev.interbin.formats.Tables;
import dev.interbin.formats.csv.CsvStyle;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TableFormatTest {
    private static final Table<Double> NUMBERS =
            Table.of(Column.significant("a", 9, x -> x), Column.fixed("b", 6, x -> x));
    private static final Table<String> NAMES = Table.of(
            new Column<>("file", row -> Double.NaN, (name, out) -> out.fileName(name)),
            Column.userText("name", name -> name));

    /** Returns the values in a JSON's rows as they are spelt, with "null" for an empty cell. */
    private static List<String> cells(String json) throws IOException {
        List<String> cells = new ArrayList<>();
        try (JsonParser parser = new JsonFactory().createParser(json)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()
                        && parser.getParsingContext().pathAsPointer().toString().startsWith("/rows/")) {
                    cells.add(parser.getText());
                }
            }
        }
        return cells;
    }

    @Test
    void numbersAgreeWithTheJdksParserAndAreTheSameInCsvAndJson() throws IOException {
        Random random = new Random(1);
        // Each comes twice, since a repeated number is copied and not formatted again.
        List<Double> values = DoubleStream.generate(() -> random.nextGaussian() * Math.pow(10, random.nextInt(50) - 25))
                .limit(3000)
                .flatMap(x -> DoubleStream.of(x, x))
                .boxed()
                .toList();
        List<String> cells = Tables.text(TableFormat.CSV, CsvStyle.COMMA, NUMBERS, values)
                .lines()
                .skip(1)
                .flatMap(line -> Stream.of(line.split(",")))
                .toList();
        for (int i = 0; i < values.size(); i++) {
            double value = values.get(i);
            assertThat(Double.parseDouble(cells.get(2 * i))).isCloseTo(value, withinPercentage(5.1e-7));
            assertThat(Double.parseDouble(cells.get(2 * i + 1)))
                    .isCloseTo(value, within(5.1e-7 + 1e-15 * Math.abs(value)));
        }
        assertThat(cells(Tables.text(TableFormat.JSON, CsvStyle.SEMICOLON, NUMBERS, values)))
                .isEqualTo(cells);
    }

    @Test
    void whatIsNotFiniteIsEmptyOrNull() throws IOException {
        List<Double> values = List.of(Double.NaN, Double.NEGATIVE_INFINITY);
        assertThat(Tables.text(TableFormat.CSV, CsvStyle.COMMA, NUMBERS, values))
                .isEqualTo("a,b\r\n,\r\n,\r\n");
        assertThat(cells(Tables.text(TableFormat.JSON, CsvStyle.COMMA, NUMBERS, values)))
                .hasSize(4)
                .containsOnly("null");
    }

    @Test
    void namesStayText() throws IOException {
        List<String> names = List.of("=1+1.wav", "@a", "-x", "\t=a", "1e5", "01 take.wav", "a,\"b\"", "нота");
        assertThat(Tables.text(TableFormat.CSV, CsvStyle.COMMA, NAMES, names)
                        .lines()
                        .skip(1))
                .containsExactly(
                        "./=1+1.wav,'=1+1.wav",
                        "./@a,'@a",
                        "./-x,'-x",
                        "\"./\t=a\",\"'\t=a\"",
                        "./1e5,'1e5",
                        "01 take.wav,01 take.wav",
                        "\"a,\"\"b\"\"\",\"a,\"\"b\"\"\"",
                        "нота,нота");
        assertThat(cells(Tables.text(TableFormat.JSON, CsvStyle.COMMA, NAMES, names)))
                .isEqualTo(names.stream().flatMap(name -> Stream.of(name, name)).toList());
    }

    @Test
    void theClipboardHasTabsAndTheStylesDecimalMark() {
        assertThat(TableFormat.forClipboard(new TableRows<>(NUMBERS, List.of(1.5)), CsvStyle.SEMICOLON))
                .isEqualTo("a\tb\n1,50000000\t1,500000\n");
    }
}
