package org.stemscope.media;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Units a second, as an exact ratio in lowest terms: frames of picture, or samples of sound. */
public record EditRate(long numerator, long denominator) {
    public static final EditRate FPS_25 = of(25);

    /** No picture runs faster than this, and no sound slower. */
    private static final int HIGHEST_FRAME_RATE = 1000;

    public EditRate {
        if (numerator <= 0 || denominator <= 0) {
            throw new IllegalArgumentException("A rate must be positive, not " + numerator + "/" + denominator);
        }
        long divisor = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValue();
        numerator /= divisor;
        denominator /= divisor;
    }

    public static EditRate of(long perSecond) {
        return new EditRate(perSecond, 1);
    }

    /** The frames that timecode counts to a second: 30 at 29.97. */
    public int nominal() {
        return (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.round(perSecond())));
    }

    /** False for the rate of a track that counts samples. */
    public boolean isFrameRate() {
        return perSecond() < HIGHEST_FRAME_RATE;
    }

    /** Drop-frame labels exist for multiples of 30 only (SMPTE ST 12-1, ST 12-3). */
    public boolean canDropFrames() {
        return nominal() % 30 == 0 && isFrameRate();
    }

    /** For display; positions are converted with {@link #convert}. */
    public double perSecond() {
        return (double) numerator / denominator;
    }

    /** {@code count} of these units in those of another rate. Saturates rather than overflows. */
    public long convert(long count, EditRate to, RoundingMode rounding) {
        BigDecimal top = BigDecimal.valueOf(count)
                .multiply(BigDecimal.valueOf(denominator))
                .multiply(BigDecimal.valueOf(to.numerator));
        BigDecimal bottom = BigDecimal.valueOf(numerator).multiply(BigDecimal.valueOf(to.denominator));
        BigInteger exact = top.divide(bottom, 0, rounding).toBigInteger();
        return exact.bitLength() < Long.SIZE ? exact.longValue() : exact.signum() * Long.MAX_VALUE;
    }

    /** As the trade says it: {@code 25}, {@code 29.97}, {@code 23.976}. */
    public String label() {
        return BigDecimal.valueOf(numerator)
                .divide(BigDecimal.valueOf(denominator), 3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** As JSON and FFmpeg have it: {@code 30000/1001}. */
    @Override
    public String toString() {
        return numerator + "/" + denominator;
    }

    // Written out, since linking a record's own takes a tenth of a short command's time.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof EditRate that && numerator == that.numerator && denominator == that.denominator;
    }

    @Override
    public int hashCode() {
        return 31 * Long.hashCode(numerator) + Long.hashCode(denominator);
    }
}
