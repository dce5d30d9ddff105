fn main() {
    gbs::main()
}
