// Serves Flow's dev wallet. Its own command takes no key or node, and a flag would show the key in the process list.
package main

import (
	"log"
	"os"
	"strconv"

	"github.com/onflow/fcl-dev-wallet/go/wallet"
)

func main() {
	port, err := strconv.ParseUint(os.Getenv("WALLET_PORT"), 10, 16)
	if err != nil {
		log.Fatal(err)
	}
	server, err := wallet.NewHTTPServer(uint(port), &wallet.FlowConfig{
		Address:    os.Getenv("WALLET_ADDRESS"),
		PrivateKey: os.Getenv("WALLET_PRIVATE_KEY"),
		PublicKey:  os.Getenv("WALLET_PUBLIC_KEY"),
		AccessNode: os.Getenv("WALLET_ACCESS_NODE"),
	})
	if err != nil {
		log.Fatal(err)
	}
	log.Fatal(server.Start())
}
