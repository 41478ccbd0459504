package rholab.app.convert;

import java.util.List;
import rholab.text.Message;
import rholab.text.Named;
import rholab.text.Refusal;

/** An input of a conversion: an option of the commands, a column of a file, a field of the calculator. */
public enum Column implements Named {
    PRODUCT("product|продукт|нефтепродукт|вид продукта|тип продукта"),
    DENSITY(
            "density|observed density|плотность|плотн|измеренная плотность|плотность измеренная|показание|показание ареометра|ρ"),
    TEMPERATURE("temperature|temp|t|температура|темп|температура измерения|температура пробы|т"),
    PRESSURE("pressure|p|р|pизб|ризб|давл|gauge pressure|давление|избыточное давление|давление избыточное"),
    HYDROMETER("hydrometer|ареометр|градуировка|градуировка ареометра"),
    STANDARD("standard|edition|стандарт|стандарт пересчета|пересчет по|converted by"),
    TO_TEMPERATURE("to temperature|target temperature|температура приведения|к температуре|целевая температура"),
    TO_PRESSURE("to pressure|target pressure|давление приведения|к давлению|целевое давление"),
    TONNES("tonnes|mass|масса|тонны|тонн");

    private final String names;

    Column(String names) {
        this.names = names;
    }

    /** Its headings, folded. */
    List<String> names() {
        return List.of(names.split("\\|", -1));
    }

    boolean isNumber() {
        return this != PRODUCT && this != STANDARD && this != HYDROMETER;
    }

    /** Refuses at the field named by this column's id. */
    Refusal refuse(Message why) {
        return Refusal.of(why).at(id());
    }
}
