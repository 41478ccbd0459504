package rholab.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;

class XlsxChartTest {
    @Test
    void aShortSeriesRepeatsItsLastDot() throws IOException {
        Plot plot = new Plot(
                "",
                "x",
                "y",
                List.of(
                        new Plot.Trace(
                                "",
                                Plot.Look.JOINED_DOTS,
                                List.of(Plot.Dot.at(1, 0.2), Plot.Dot.at(2, 0.9), Plot.Dot.at(3, 0.1))),
                        new Plot.Trace("signal", Plot.Look.MARKS, List.of(Plot.Dot.at(2, 0.9)))));
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            XSSFSheet sheet = workbook.createSheet();
            XlsxChart.draw(sheet, plot, 0, 18, 6);
            assertThat(sheet.getDrawingPatriarch()
                            .getCharts()
                            .get(0)
                            .getCTChart()
                            .getPlotArea()
                            .getScatterChartArray(0)
                            .getSerArray(1)
                            .getYVal()
                            .getNumRef()
                            .getNumCache()
                            .getPtList())
                    .extracting(point -> point.getV())
                    .containsExactly("0.9", "0.9", "0.9");
        }
    }
}
