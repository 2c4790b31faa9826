/* What GMP's configure script would find out about wasm32, which takes it minutes. */
#define VERSION "6.2.1"
#define NO_ASM 1
#define WANT_FFT 1
#define WANT_TMP_ALLOCA 1
#define TUNE_SQR_TOOM2_MAX SQR_TOOM2_MAX_GENERIC
#define SIZEOF_MP_LIMB_T 4
#define SIZEOF_UNSIGNED 4
#define SIZEOF_UNSIGNED_LONG 4
#define SIZEOF_UNSIGNED_SHORT 2
#define SIZEOF_VOID_P 4
#define HAVE_DOUBLE_IEEE_LITTLE_ENDIAN 1
#define HAVE_LIMB_LITTLE_ENDIAN 1
#define HAVE_ALLOCA 1
#define HAVE_ALLOCA_H 1
#define HAVE_ATTRIBUTE_CONST 1
#define HAVE_ATTRIBUTE_MALLOC 1
#define HAVE_ATTRIBUTE_MODE 1
#define HAVE_ATTRIBUTE_NORETURN 1
#define HAVE_FLOAT_H 1
#define HAVE_INTMAX_T 1
#define HAVE_INTPTR_T 1
#define HAVE_INTTYPES_H 1
#define HAVE_LONG_LONG 1
#define HAVE_MEMSET 1
#define HAVE_RAISE 1
#define HAVE_STDINT_H 1
#define HAVE_UINT_LEAST32_T 1
#define HAVE_UNISTD_H 1

/* WebAssembly has an instruction for each of these; GMP's portable versions work on 16-bit halves. */
#define umul_ppmm(hi, lo, a, b) do { \
    unsigned long long wide_ = (unsigned long long) (mp_limb_t) (a) * (mp_limb_t) (b); \
    (hi) = (mp_limb_t) (wide_ >> 32); (lo) = (mp_limb_t) wide_; } while (0)
#define udiv_qrnnd(q, r, hi, lo, d) do { \
    unsigned long long wide_ = (unsigned long long) (mp_limb_t) (hi) << 32 | (mp_limb_t) (lo); \
    mp_limb_t divisor_ = (d), quotient_ = (mp_limb_t) (wide_ / divisor_); \
    (r) = (mp_limb_t) wide_ - quotient_ * divisor_; (q) = quotient_; } while (0)
#define count_leading_zeros(count, x) ((count) = __builtin_clzl(x))
#define count_trailing_zeros(count, x) ((count) = __builtin_ctzl(x))
