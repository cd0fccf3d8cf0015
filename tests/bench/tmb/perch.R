# Rscript perch.R FOLDER. Compiles FOLDER/perch.cpp once, and times its gradient on FOLDER/inputs.R.
# It prints the objective, then the median milliseconds of a gradient.
suppressMessages(library(TMB))
setwd(commandArgs(TRUE)[1])
if (!file.exists(dynlib("perch"))) invisible(capture.output(compile("perch.cpp", flags = "-O2", framework = "TMBad")))
dyn.load(dynlib("perch"))
source("inputs.R")
model <- MakeADFun(data, parameters, DLL = "perch", silent = TRUE)
x <- model$par
batch <- function() system.time(for (i in 1:1000) model$gr(x * (1 + 1e-9 * i)))[["elapsed"]]
cat("\nresult", format(model$fn(x), digits = 12), median(replicate(5, batch())), "\n")
