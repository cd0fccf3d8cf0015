# Rscript field.R FOLDER. Compiles FOLDER/field.cpp once, and fits both parts to FOLDER/inputs.R on the
# lattice of docs/preparing.md. It prints the summed objective, then the milliseconds taken.
suppressMessages({ library(TMB); library(Matrix) })
setwd(commandArgs(TRUE)[1])
if (!file.exists(dynlib("field"))) invisible(capture.output(compile("field.cpp", flags = "-O2", framework = "TMBad")))
dyn.load(dynlib("field"))
source("inputs.R")

# A square, or its south-west vertex, is a complex number.
square_of <- function(places) complex(real = floor(places$x_km / h), imaginary = floor(places$y_km / h))
around <- function(squares, steps) unique(as.vector(outer(unique(squares), steps, "+")))
squares <- around(c(square_of(tows), square_of(grid)), outer(-1:1, 1i * (-1:1), "+"))
vertices <- around(squares, c(0, 1, 1i, 1 + 1i))
n <- length(vertices)
triangles <- rbind(outer(squares, c(0, 1, 1 + 1i), "+"), outer(squares, c(0, 1 + 1i, 1i), "+"))
corners <- matrix(match(triangles, vertices), ncol = 3)
edges <- triangles[, c(3, 1, 2)] - triangles[, c(2, 3, 1)]
pairs <- expand.grid(1:3, 1:3)
G <- sparseMatrix(c(corners[, pairs[[1]]]), c(corners[, pairs[[2]]]), x = c(Re(edges[, pairs[[1]]] * Conj(edges[, pairs[[2]]]))) / 2)
areas <- tabulate(corners, n) * h^2 / 6
matrices <- list(C = sparseMatrix(1:n, 1:n, x = areas), G = drop0(G), G2 = drop0(G %*% Diagonal(x = 1 / areas) %*% G))

part <- function(rows, is_gamma) {
  year <- as.integer(factor(rows$year))
  u <- (rows$x_km / h) %% 1
  v <- (rows$y_km / h) %% 1
  at <- match(square_of(rows) + cbind(0, ifelse(u >= v, 1, 1i), 1 + 1i), vertices)
  placed <- function(columns, width) sparseMatrix(rep(seq_along(u), 3), columns, x = c(1 - pmax(u, v), abs(u - v), pmin(u, v)), dims = c(length(u), width))
  y <- if (is_gamma) rows$arrowtooth_kg else as.numeric(rows$arrowtooth_kg > 0)
  data <- c(matrices, list(is_gamma = as.integer(is_gamma), y = y, offset = is_gamma * log(rows$swept_km2), year = year - 1L,
    A = placed(at, n), A_yearly = placed(at + n * (year - 1), n * max(year))))
  start <- list(b = rep(if (is_gamma) log(mean(y / rows$swept_km2)) else 2, max(year)), log_sd = c(0, -0.5), log_range = log(3 * h),
    log_shape = 0, lasting = numeric(n), yearly = matrix(0, n, max(year)))
  model <- MakeADFun(data, start, random = c("lasting", "yearly"), map = if (is_gamma) list() else list(log_shape = factor(NA)), DLL = "field", silent = TRUE)
  best <- nlminb(model$par, model$fn, model$gr)
  sdreport(model)
  best$objective
}
seconds <- system.time(objective <- part(tows, FALSE) + part(tows[tows$arrowtooth_kg > 0, ], TRUE))[["elapsed"]]
cat("\nresult", format(objective, digits = 12), 1000 * seconds, "\n")
