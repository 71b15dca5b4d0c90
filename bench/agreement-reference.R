# Prints the values that core/methods/annotation/agreement/coefficients.test.ts holds. Needs the packages irr and psych.
suppressMessages({ library(irr); library(psych) })
options(digits = 12)

# Synthetic: a row is a labeller, a letter a label, "-" a place left unmarked, and "." one not worked on.
rows <- function(...) { m <- sapply(strsplit(c(...), ""), identity); m[m == "."] <- NA; m }
whole <- rows("H-L--HB-L-H--HL-B--HH-L--B-H-L-H--LH-B--H-L-HH-L",
              "H-L-HHB-H-H---L-B--HL-L--L-H-L-HH-LH-B--H---HH-B",
              "H-B--HB-L-L--HL-L--HH----B-H-L--H-LL-B-HH-L-H--L")
gappy <- whole
gappy[1:12, 3] <- NA
gappy[37:48, 1] <- NA
block <- rep(1:12, each = 4)

alpha <- function(m) kripp.alpha(t(apply(m, 2, match, c("H", "L", "B", "-"))), "nominal")$value
# Leaves out each block in turn, and takes Student's interval on Fisher's z scale.
show <- function(name, m, of) {
  value <- of(m)
  left <- sapply(1:12, function(b) of(m[block != b, ]))
  reach <- qt(0.975, 11) * sqrt(11 / 12 * sum((left - mean(left))^2)) / (1 - value^2)
  cat(name, value, tanh(atanh(value) + c(-1, 1) * reach), "\n")
}
show("irr kappa2", whole[, 1:2], function(m) kappa2(m)$value)
show("psych cohen.kappa", whole[, 1:2], function(m) suppressWarnings(cohen.kappa(m)$kappa))
show("irr kappam.light", whole, function(m) kappam.light(m)$value)
show("irr kappam.fleiss", whole, function(m) kappam.fleiss(m)$value)
show("irr kripp.alpha, two", whole[, 1:2], alpha)
show("irr kripp.alpha, gaps", gappy, alpha)
show("irr kappa2, gaps", gappy[, c(1, 3)], function(m) kappa2(m)$value)
print(kappam.fleiss(whole, detail = TRUE)$detail[, "Kappa"])
cat("irr agree", agree(whole[, 1:2])$value, "\n")
