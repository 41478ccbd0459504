package rholab.app.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import rholab.conversion.Conditions;
import rholab.conversion.Edition;
import rholab.conversion.Product;
import rholab.conversion.Reading;

class DifferencesTest {
    /** Gasoline's constants by plain substitution: 742.0 at 5 °C has ρ15 732.920 and ρ20 728.354; 732.9 gives 728.334. */
    @Test
    void roundingTheBaseOnTheWayCanChangeTheLastDigit() {
        Request request = new Request(
                Edition.R50_2_076, new Reading(Product.PRODUCTS, 742.0, new Conditions(5, 0), null), null, null);
        List<Differences.Way> ways = Differences.byHand(request);
        assertThat(Differences.editions(request).get(0).density()).isEqualByComparingTo("728.35");
        assertThat(ways.get(ways.size() - 1).density()).isEqualByComparingTo("728.3");
    }
}
