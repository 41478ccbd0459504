package rholab.sheet;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;
import rholab.text.Message;
import rholab.text.Refusal;

/** A sheet of an XLSX workbook, read as a stream of XML. */
record XlsxTable(Path file, XlsxParts.Tab tab, List<MergedCells.Merge> merges) implements Table {
    private static final int LONGEST_CELL = 1_000_000;

    private interface Work<T> {
        T on(XlsxParts parts) throws IOException, OpenXML4JException, SAXException, ParserConfigurationException;
    }

    static List<Table> sheetsOf(Path file) {
        return with(file, parts -> {
            List<Table> tables = new ArrayList<>();
            for (XlsxParts.Tab tab : parts.tabs()) {
                tables.add(new XlsxTable(file, tab, parts.mergesOf(tab)));
            }
            return tables;
        });
    }

    @Override
    public String name() {
        return tab.name();
    }

    @Override
    public boolean isHidden() {
        return tab.hidden();
    }

    private static <T> T with(Path file, Work<T> work) {
        try (OPCPackage container = OPCPackage.open(file.toFile(), PackageAccess.READ)) {
            return work.on(new XlsxParts(file, container));
        } catch (Refusal | UncheckedIOException | CancellationException passedOn) {
            throw passedOn;
        } catch (IOException
                | OpenXML4JException
                | SAXException
                | ParserConfigurationException
                | RuntimeException fault) {
            throw Refusal.of("sheet.notWorkbook", file).because(fault);
        }
    }

    @Override
    public void read(Table.Reader reader) {
        with(file, parts -> {
            PackagePart sheet = parts.sheet(tab);
            try (BoundedInputStream in = BoundedInputStream.builder()
                    .setInputStream(sheet.getInputStream())
                    .get()) {
                double size = (double) Math.max(1, sheet.getSize());
                XMLReader xml = XMLHelper.newXMLReader();
                xml.setContentHandler(new Rows(
                        new MergedCells(merges, reader),
                        parts.strings(),
                        parts.styles(),
                        parts.from1904(),
                        () -> (double) in.getCount() / size));
                xml.parse(new InputSource(in));
                return true;
            } catch (Enough stopped) {
                return false;
            }
        });
    }

    /** SAX can be stopped only by an exception. */
    private static final class Enough extends SAXException {
        private static final long serialVersionUID = 1;
    }

    private static final class Rows extends DefaultHandler {
        private final Table.Reader reader;
        private final SharedStrings strings;
        private final @Nullable StylesTable styles;
        private final boolean from1904;
        private final DoubleSupplier progress;
        private final StringBuilder value = new StringBuilder();
        private final Map<Integer, Map.Entry<Integer, String>> formats = new HashMap<>();
        private List<Object> cells = new ArrayList<>();
        private long row;
        private String type = "";
        private int style;
        private boolean inValue;
        private boolean formula;
        private boolean hidden;

        Rows(
                Table.Reader reader,
                SharedStrings strings,
                @Nullable StylesTable styles,
                boolean from1904,
                DoubleSupplier progress) {
            this.reader = reader;
            this.strings = strings;
            this.styles = styles;
            this.from1904 = from1904;
            this.progress = progress;
        }

        @Override
        public void startElement(String uri, String element, String qualified, Attributes attributes) {
            inValue = element.equals("v") || element.equals("t");
            formula |= element.equals("f");
            String address = attributes.getValue("r");
            if (element.equals("row")) {
                row = address == null ? row + 1 : Long.parseLong(address);
                cells = new ArrayList<>();
                hidden = List.of("1", "true").contains(String.valueOf(attributes.getValue("hidden")));
            } else if (element.equals("c")) {
                int column = address == null ? cells.size() : new CellAddress(address).getColumn();
                cells.addAll(Collections.nCopies(Math.max(0, Math.min(column, MOST_COLUMNS) - cells.size()), ""));
                type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
                style = Integer.parseInt(Objects.requireNonNullElse(attributes.getValue("s"), "0"));
                formula = false;
                value.setLength(0);
            }
        }

        @Override
        public void characters(char[] text, int start, int length) {
            if (inValue && value.append(text, start, length).length() > LONGEST_CELL) {
                throw Refusal.of("input.inRow", row, Message.of("input.tooLong", LONGEST_CELL));
            }
        }

        @Override
        public void endElement(String uri, String element, String qualified) throws Enough {
            inValue = false;
            if (element.equals("c") && (formula || !value.isEmpty())) {
                if (cells.size() >= MOST_COLUMNS) {
                    throw Refusal.of("sheet.wide", row, MOST_COLUMNS);
                }
                cells.add(cell());
            } else if (element.equals("row") && !cells.stream().allMatch(Cells::isBlank)) {
                if (hidden) {
                    reader.hidden(row);
                }
                if (!reader.row(row, cells, progress.getAsDouble())) {
                    throw new Enough();
                }
            }
        }

        private Object cell() {
            String text = value.toString();
            if (text.isEmpty()) {
                // A formula that was never calculated must not pass for an empty cell.
                return type.equals("str") ? "" : "#N/A";
            }
            return switch (type) {
                case "s" -> strings.getItemAt(Integer.parseInt(text)).getString();
                case "d" ->
                    text.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z?") ? LocalDateTime.parse(text.replace("Z", "")) : text;
                case "b" -> text.equals("1") ? "TRUE" : "FALSE";
                case "n" -> number(Double.parseDouble(text));
                default -> text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
            };
        }

        private Object number(double number) {
            Map.Entry<Integer, String> format = formats.computeIfAbsent(style, index -> {
                CellStyle look = styles == null ? null : styles.getStyleAt(index);
                return look == null
                        ? Map.entry(0, "")
                        : Map.entry(
                                (int) look.getDataFormat(), Objects.requireNonNullElse(look.getDataFormatString(), ""));
            });
            return Cells.of(number, format.getKey(), format.getValue(), from1904);
        }
    }
}
