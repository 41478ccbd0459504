package rholab.conversion;

import rholab.text.Refusal;

/** Each edition's groups for a product, lightest first. The arrays are never changed. */
final class Bands {
    private static final Band[] R076_CRUDE = {new Band(Group.CRUDE, 611.2, 1163.8, 613.9723, 0, 0)};
    private static final Band[] R076_LUBRICANT = {new Band(Group.LUBRICANT, 801.3, 1163.9, 0, 0.6278, 0)};
    private static final Band[] R076_PRODUCTS = {
        new Band(Group.GASOLINE, 611.2, 770.9, 346.4228, 0.43884, 0),
        new Band(Group.TRANSITION, 770.9, 788.0, 2690.7440, 0, -0.0033762),
        new Band(Group.JET, 788.0, 838.7, 594.5418, 0, 0),
        new Band(Group.DIESEL, 838.7, 1163.9, 186.9696, 0.4862, 0)
    };

    private static final Band[] RMG_CRUDE = rmg97(Group.CRUDE, 613.97226, 0);
    private static final Band[] RMG_GASOLINE = rmg97(Group.GASOLINE, 346.42278, 0.43884);
    private static final Band[] RMG_JET = rmg97(Group.JET, 594.54180, 0);
    private static final Band[] RMG_DIESEL = rmg97(Group.DIESEL, 186.96960, 0.48618);

    private static final Band[] API_CRUDE = {new Band(Group.CRUDE, 610.6, 1163.5, 341.0957, 0, 0)};
    private static final Band[] API_LUBRICANT = {new Band(Group.LUBRICANT, 800.9, 1163.5, 0, 0.34878, 0)};
    private static final Band[] API_PRODUCTS = {
        new Band(Group.GASOLINE, 610.6, 770.3520, 192.4571, 0.2438, 0),
        new Band(Group.TRANSITION, 770.3520, 787.5195, 1489.0670, 0, -0.00186840),
        new Band(Group.JET, 787.5195, 838.3127, 330.3010, 0, 0),
        new Band(Group.DIESEL, 838.3127, 1163.5, 103.8720, 0.2701, 0)
    };

    private Bands() {}

    static Band[] of(Edition edition, Product product) {
        return switch (edition) {
            case R50_2_076, GOST_R_8_1008 -> byDensity(product, R076_CRUDE, R076_LUBRICANT, R076_PRODUCTS);
            case API11_1 -> byDensity(product, API_CRUDE, API_LUBRICANT, API_PRODUCTS);
            case RMG97 -> byName(product);
        };
    }

    private static Band[] byDensity(Product product, Band[] crude, Band[] lubricant, Band[] products) {
        return product == Product.CRUDE ? crude : product == Product.LUBRICANT ? lubricant : products;
    }

    private static Band[] byName(Product product) {
        return switch (product) {
            case CRUDE -> RMG_CRUDE;
            case GASOLINE -> RMG_GASOLINE;
            case JET -> RMG_JET;
            case DIESEL -> RMG_DIESEL;
            case PRODUCTS, LUBRICANT ->
                throw Refusal.of("conversion.noRow", product).at("product");
        };
    }

    /** РМГ 97 table 1. It states no range, so the widest of Р 50.2.076 is taken. */
    private static Band[] rmg97(Group group, double k0, double k1) {
        return new Band[] {new Band(group, 611.2, 1163.9, k0, k1, 0)};
    }
}
