package rholab.conversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import rholab.text.Refusal;

class SolverProperties {
    /** Every edition's group borders and outer limits. */
    @Provide
    Arbitrary<Double> bases() {
        Arbitrary<Double> borders = Arbitraries.of(
                610.6, 611.2, 770.352, 770.9, 787.5195, 788.0, 800.9, 801.3, 838.3127, 838.7, 1163.5, 1163.8, 1163.9);
        return Arbitraries.oneOf(
                Arbitraries.doubles().between(600, 1170).ofScale(4),
                Combinators.combine(
                                borders,
                                Arbitraries.doubles().between(-0.3, 0.3).ofScale(7))
                        .as(Double::sum));
    }

    @Provide
    Arbitrary<Conditions> conditions() {
        return Combinators.combine(
                        Arbitraries.doubles().between(-50, 150).ofScale(2),
                        Arbitraries.oneOf(
                                Arbitraries.just(0.0), Arbitraries.doubles().between(0, 10.34)))
                .as(Conditions::new);
    }

    /** The way back may find the denser of two roots near a border; that one must give the same observation. */
    @Property(seed = "1", tries = 20_000)
    void aDensityComesBackFromAnyConditions(
            @ForAll Edition edition,
            @ForAll Product product,
            @ForAll("bases") double base,
            @ForAll("conditions") Conditions conditions) {
        Assume.that(edition != Edition.RMG97 || (product != Product.PRODUCTS && product != Product.LUBRICANT));
        Band band = Stream.of(Bands.of(edition, product))
                .filter(candidate -> base >= candidate.from() && base < candidate.to() - 1e-6)
                .findFirst()
                .orElse(null);
        Assume.that(band != null);
        double observed = edition.equation().density(band, base, conditions);
        Oil oil = edition.observe(product, observed, conditions);
        assertThat(oil.onBorder()).isFalse();
        if (oil.group() == band.group()) {
            assertThat(oil.base()).isCloseTo(base, within(1e-6));
        } else {
            Band denser = Stream.of(Bands.of(edition, product))
                    .filter(candidate -> candidate.group() == oil.group())
                    .findFirst()
                    .orElseThrow();
            assertThat(oil.base()).isGreaterThanOrEqualTo(base);
            assertThat(edition.equation().density(denser, oil.base(), conditions))
                    .isCloseTo(observed, within(1e-6));
        }
    }

    @Property(seed = "2", tries = 10_000)
    void everyInputGetsAnAnswerOrAClearRefusal(
            @ForAll Edition edition,
            @ForAll Product product,
            @ForAll("anything") double density,
            @ForAll("anything") double temperature,
            @ForAll("anything") double pressure) {
        try {
            assertThat(edition.observe(product, density, new Conditions(temperature, pressure))
                            .densityAt(Conditions.AT_15))
                    .isBetween(610.0, 1165.0);
        } catch (Refusal refusal) {
            assertThat(refusal.field()).isIn("density", "temperature", "pressure", "product");
            assertThat(refusal.getMessage()).isNotBlank();
        }
    }

    @Provide
    Arbitrary<Double> anything() {
        return Arbitraries.oneOf(
                bases(),
                Arbitraries.doubles().between(-60, 160),
                Arbitraries.doubles().between(0, 11),
                Arbitraries.doubles(),
                Arbitraries.of(Double.NaN, Double.POSITIVE_INFINITY, 0.0));
    }

    /** A reading between two groups' images has no root, and must take the border instead of failing. */
    @Property(seed = "3", tries = 5000)
    void aReadingAtAGroupBorderAlwaysGetsAnAnswer(
            @ForAll boolean api,
            @ForAll @IntRange(min = 1, max = 3) int border,
            @ForAll("conditions") Conditions conditions,
            @ForAll @DoubleRange(max = 1) double share) {
        Edition edition = api ? Edition.API11_1 : Edition.R50_2_076;
        Band[] bands = Bands.of(edition, Product.PRODUCTS);
        double at = bands[border].from();
        double observed = share * edition.equation().density(bands[border - 1], at, conditions)
                + (1 - share) * edition.equation().density(bands[border], at, conditions);
        assertThat(edition.observe(Product.PRODUCTS, observed, conditions).base())
                .isCloseTo(at, within(0.5));
    }

    @Property(seed = "4", tries = 500)
    void aConversionToTheObservedConditionsReturnsTheReading(
            @ForAll @DoubleRange(min = 780, max = 1000) double density, @ForAll("conditions") Conditions conditions) {
        assertThat(Edition.DEFAULT
                        .observe(Product.PRODUCTS, density, conditions)
                        .densityAt(conditions))
                .isEqualTo(density);
    }
}
